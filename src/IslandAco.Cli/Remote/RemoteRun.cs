using System.Globalization;
using System.Text;
using System.Text.Json;
using IslandAco.Cli.Display;
using IslandAco.Cluster;
using IslandAco.Cluster.Wire;
using IslandAco.Configuration;
using IslandAco.Server.Api;
using IslandAco.Solving;

namespace IslandAco.Cli.Remote;

/// <summary>One solve on a cluster. The problem is read and the plan is checked here; only the search is remote.</summary>
internal sealed class RemoteRun(ClusterClient client, RunClock clock, ProgressDisplay progress)
{
    private const int PollsPerDiscovery = 25;

    private static readonly TimeSpan PollInterval = TimeSpan.FromMilliseconds(200);
    private static readonly TimeSpan SlowAnswer = TimeSpan.FromSeconds(60);
    private static readonly TimeSpan Outage = TimeSpan.FromSeconds(90);

    // With an id of our own, the job can be sent again without running twice.
    private readonly string id = Guid.NewGuid().ToString("N")[..16];
    private bool accepted;

    public async Task<Solution> SolveAsync(PreparedJob job, LoadedSettings settings, CancellationToken stop)
    {
        await client.DiscoverAsync(stop);
        client.Patience = Outage;
        Problem problem = job.Search.Problem;
        var submission = new ClusterRequest(HttpMethod.Post, $"jobs?id={id}{QueryOf(settings, problem)}")
        {
            Problem = ProblemEncoder.Encode(problem).ToByteArray(),
            Timeout = SlowAnswer,
        };
        double loaded = clock.Seconds;
        JobDocument ended;
        try
        {
            await FollowAsync(submission, stop);
            ended = await client.SendAsync<JobDocument>(new(HttpMethod.Get, $"jobs/{id}") { Timeout = SlowAnswer }, stop);
        }
        catch (OperationCanceledException) when (stop.IsCancellationRequested)
        {
            ended = await CancelAsync(stop);
        }
        catch (ClusterUnreachableException error) when (accepted)
        {
            throw new ClusterUnreachableException($"{error.Message}\nOnce the cluster is back, the plan is at /jobs/{id}/result on any node.");
        }

        if (ended.State == JobState.Failed)
        {
            throw new InvalidOperationException($"Job {id} failed: {ended.Error}");
        }

        if (ended.Result is not { } result)
        {
            stop.ThrowIfCancellationRequested();
            throw new ClusterUnreachableException($"job {id} was cancelled on the cluster before it had a plan");
        }

        Plan plan = PlanFile.Read(problem, new MemoryStream(Encoding.UTF8.GetBytes(result.GetRawText())), $"job {id}");
        ConvergencePoint[] convergence = result.GetProperty("search").GetProperty("convergence").Deserialize<ConvergencePoint[]>(ApiJson.Options) ?? [];
        var search = new SearchSummary(ended.Algorithms, ended.Islands, ended.Seed, ended.Ants, loaded, ended.Seconds, convergence);
        return Conclusion.Of(problem, plan, search, ended.Warnings, clock.Patience(job.Search.Seconds, stop));
    }

    /// <summary>Only what the user set travels, so that the node's own configuration decides the rest.</summary>
    private string QueryOf(LoadedSettings settings, Problem problem)
    {
        var values = settings.Given.Where(setting => !setting.IsForNode).Select(setting => setting.Key).Distinct().ToDictionary(key => key, settings.Settings.Text);
        if (SolverSettings.Read(settings.Settings).Seconds is { } limit)
        {
            values["solver.time"] = (clock.SearchEnd(limit, problem) - clock.Seconds).ToString("0.###", CultureInfo.InvariantCulture);
        }

        return string.Concat(values.Select(pair => $"&set={Uri.EscapeDataString($"{pair.Key}={pair.Value}")}"));
    }

    // Polls rather than listens: a node that has frozen keeps a stream open, but misses a request's deadline.
    private async Task FollowAsync(ClusterRequest submission, CancellationToken stop)
    {
        JobDocument job = await client.SendAsync<JobDocument>(submission, stop);
        accepted = true;
        progress.Note($"Job {id} is {ApiJson.NameOf(job.State)} on the cluster");
        for (int poll = 1; job.State is JobState.Queued or JobState.Running; poll++)
        {
            await Task.Delay(PollInterval, stop);
            try
            {
                job = await client.SendAsync<JobDocument>(new(HttpMethod.Get, $"jobs/{id}?result=false"), stop);
            }
            catch (InputException error) when (error.Errors[0].Code == ClusterRequest.NotFound)
            {
                // The node has just started, or the whole cluster has and kept no data.
                job = await client.SendAsync<JobDocument>(submission, stop);
            }

            progress.Show(new SearchStatus(job.Seconds, job.Ants, job.Islands, job.Best?.Vehicles ?? 0, job.Best?.Cost ?? 0, job.Best?.Unserved ?? 0));
            if (poll % PollsPerDiscovery == 0)
            {
                await client.DiscoverAsync(stop);
            }
        }
    }

    private async Task<JobDocument> CancelAsync(CancellationToken stop)
    {
        try
        {
            return await client.SendAsync<JobDocument>(new(HttpMethod.Delete, $"jobs/{id}") { Timeout = SlowAnswer }, CancellationToken.None);
        }
        catch (InputException error) when (error.Errors[0].Code == ClusterRequest.NotFound)
        {
            throw new OperationCanceledException(stop);
        }
    }
}
