namespace IslandAco.Colonies.Focused.Directing;

/// <summary>What a job has measured by the time a generation is to be scheduled.</summary>
internal sealed record Outlook
{
    /// <summary>The size at which the schedules' numbers were tuned.</summary>
    public const double TunedStops = 1000;

    // The ants that a stop needs grow with this power of the size.
    private const double SizePower = 1.3;
    private const int SmallestSize = 50;

    private const double ShortRouteStops = 10;
    private const double MostCountedRouteStops = 50;
    private const int FewestRoutesToRecombine = 3;

    /// <summary>The share of the job that is done.</summary>
    public double Start { get; init; }

    /// <summary>The share of the job by which the generations in question must end.</summary>
    public double End { get; init; } = 1;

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

    /// <summary>Whether an earlier generation has made a plan that no other outranks.</summary>
    public bool HasElite { get; init; }

    public bool HasOtherColonies { get; init; }

    /// <summary>The generations in a row whose recombination did not improve on their best cooled plan.</summary>
    public int BarrenGenerations { get; init; }

    /// <summary>Whether a graft would replace most of a plan.</summary>
    public bool HasFewRoutes => Routes < FewestRoutesToRecombine;

    /// <summary>The ants that a stop needs, as a multiple of those at <see cref="TunedStops"/>.</summary>
    public double SizeFactor => Math.Pow(Math.Max(Stops, SmallestSize) / TunedStops, SizePower);

    /// <summary>The routes' length as a multiple of a short route's, from 1 to 5.</summary>
    public double RouteFactor => Math.Clamp((double)Stops / Math.Max(1, Routes), ShortRouteStops, MostCountedRouteStops) / ShortRouteStops;

    /// <summary>The ants of all islands from <see cref="Start"/> to <see cref="End"/>, for each stop.</summary>
    public double AntsPerStop => AntsPerIsland * Islands * (End - Start) / Math.Max(1, Stops);

    /// <summary>The orders of one island in that time.</summary>
    public double Orders => (End - Start) / Math.Max(1e-9, OrderShare);
}
