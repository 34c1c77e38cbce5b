namespace IslandAco.Colonies.Focused.Directing;

/// <summary>What a job has measured by the time a generation is to be scheduled.</summary>
internal sealed record Outlook
{
    /// <summary>The share of the job that is done.</summary>
    public double Start { get; init; }

    /// <summary>The share of the job that one order takes.</summary>
    public required double OrderShare { get; init; }

    public required int Stops { get; init; }

    /// <summary>The routes of the best plan so far.</summary>
    public required int Routes { get; init; }

    public required int Islands { get; init; }

    /// <summary>The ants of one island in the whole job.</summary>
    public required double AntsPerIsland { get; init; }

    /// <summary>The most islands that can share one plan by regions.</summary>
    public required int LargestTeam { get; init; }

    public bool MayRecombine { get; init; } = true;

    /// <summary>Whether there are plans from earlier generations or from other colonies.</summary>
    public bool HasDonors { get; init; }

    /// <summary>The generations in a row whose recombination did not improve on their best cooled plan.</summary>
    public int BarrenGenerations { get; init; }

    /// <summary>The ants of all islands in the rest of the job, for each stop.</summary>
    public double AntsPerStop => AntsPerIsland * Islands * (1 - Start) / Math.Max(1, Stops);
}
