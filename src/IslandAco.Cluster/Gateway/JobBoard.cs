using System.Collections.Immutable;
using IslandAco.Cluster.Wire;

namespace IslandAco.Cluster;

/// <summary>The jobs that this node may show. The replica writes; any thread reads.</summary>
internal sealed class JobBoard(EventLog events)
{
    private volatile ImmutableDictionary<string, Posting> postings = ImmutableDictionary<string, Posting>.Empty;
    private TaskCompletionSource changed = new(TaskCreationOptions.RunContinuationsAsynchronously);

    /// <summary>Completes at the next change. Take it before looking, so that none is missed.</summary>
    public Task NextChange => Volatile.Read(ref changed).Task;

    public IReadOnlyList<JobView> Jobs => [.. postings.Values.Select(posting => posting.View).OrderBy(job => job.Submitted)];

    public static string Describe(Score score) =>
        FormattableString.Invariant($"cost {score.Cost:0.##}, {score.Vehicles} vehicles, {score.Unserved} unserved");

    public JobView? Find(string id) => postings.GetValueOrDefault(id)?.View;

    /// <summary>Null also if the job's problem has been lost.</summary>
    public string? DigestOf(string id) => postings.GetValueOrDefault(id)?.Record is { ProblemLost: false } record ? record.Terms.Digest : null;

    public void Show(JobRecord record)
    {
        Posting? before = postings.GetValueOrDefault(record.Id);
        if (before?.Record.Stamp == record.Stamp)
        {
            return;
        }

        JobView view = JobCodec.Decode(record);
        view = view with
        {
            Best = before is not null && (before.Record.Best, before.Record.Score).Equals((record.Best, record.Score)) ? before.View.Best : view.Best,
            Trails = view.HasEnded ? null : before?.View.Trails,
        };
        Announce(before?.View, view);
        Replace(postings.SetItem(record.Id, new Posting(record, view)));
    }

    public void ShowTrails(string id, TrailData trails)
    {
        if (postings.GetValueOrDefault(id) is { View.HasEnded: false } posting)
        {
            Replace(postings.SetItem(id, posting with { View = posting.View with { Trails = PlanCodec.Decode(trails, posting.View.Stops) } }));
        }
    }

    public void Remove(string id) => Replace(postings.Remove(id));

    private void Replace(ImmutableDictionary<string, Posting> next)
    {
        postings = next;
        Interlocked.Exchange(ref changed, new(TaskCreationOptions.RunContinuationsAsynchronously)).SetResult();
    }

    private void Announce(JobView? before, JobView job)
    {
        // Old jobs that a node learns of as it joins are no news.
        if (before is null && job.HasEnded)
        {
            return;
        }

        foreach (IslandView island in job.Islands.ExceptBy(before?.Islands.Select(Seat) ?? [], Seat))
        {
            events.Add(EventLog.Island, $"Island {island.Status.Island} ({island.Status.Algorithm}) of job {job.Id} is on {island.Node}.", job.Id);
        }

        if (job.Best is { Score: var score } && !ReferenceEquals(job.Best, before?.Best))
        {
            events.Add(EventLog.Best, $"Job {job.Id}: {Describe(score)}.", job.Id);
        }

        if (before?.State != job.State)
        {
            string state = job.State.ToString().ToLowerInvariant();
            events.Add(EventLog.Job, job.Error is null ? $"Job {job.Id} is {state}." : $"Job {job.Id} failed. {job.Error}", job.Id);
        }

        static (int, string) Seat(IslandView island) => (island.Status.Island, island.Node);
    }

    private sealed record Posting(JobRecord Record, JobView View);
}
