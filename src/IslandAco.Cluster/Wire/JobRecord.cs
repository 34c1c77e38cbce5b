namespace IslandAco.Cluster.Wire;

/// <summary>Records are shared between threads: each change makes a copy with a new stamp.</summary>
internal sealed partial class JobRecord
{
    public string Id => Terms.Id;

    public bool HasEnded => State is not (JobStateData.Queued or JobStateData.Running);

    public JobRecord With(Action<JobRecord> change)
    {
        JobRecord copy = Clone();
        change(copy);
        copy.Stamp = Nonce.Next();
        return copy;
    }

    public JobRecord End(JobStateData state, DateTimeOffset now, string? error = null) => With(copy =>
    {
        (copy.State, copy.Finished) = (state, now.ToUnixTimeMilliseconds());
        Optional.Set(error, value => copy.Error = value);
    });

    public bool HasBetterPlanThan(JobRecord other) =>
        Best is not null && (other.Best is null || PlanCodec.Decode(Score).IsBetterThan(PlanCodec.Decode(other.Score), Terms.Objective.As<Objective>()));

    /// <summary>Whether a submission repeats this job. Time budgets are left out: the time spent reading is taken off them.</summary>
    public bool IsSameJobAs(JobRecord other) =>
        (Terms.Digest, Terms.Seed, Terms.AntsPerIsland, Terms.Islands) == (other.Terms.Digest, other.Terms.Seed, other.Terms.AntsPerIsland, other.Terms.Islands)
        && Terms.Algorithms.Equals(other.Terms.Algorithms)
        && Terms.Settings.Equals(other.Terms.Settings);

    /// <summary>
    /// Joins two nodes' copies: the one that got further, with the better plan of the two. Comparing contents, not epochs,
    /// means that a node which comes back late can still supply a plan that the others never had.
    /// </summary>
    public JobRecord Merge(JobRecord other)
    {
        if (!IsSameJobAs(other))
        {
            return other.Submitted > Submitted ? other : this;
        }

        (JobRecord ahead, JobRecord behind) = other.Advancement.CompareTo(Advancement) > 0 ? (other, this) : (this, other);
        return behind.HasBetterPlanThan(ahead) && !ahead.ProblemLost ? ahead.With(copy => (copy.Best, copy.Score) = (behind.Best, behind.Score)) : ahead;
    }

    private (bool HasProblem, bool HasEnded, double Seconds, int Starts) Advancement => (!ProblemLost, HasEnded, Seconds, FruitlessStarts);
}
