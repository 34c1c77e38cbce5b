using IslandAco.Evaluation;
using IslandAco.Pheromones;

namespace IslandAco.Cooperation;

/// <summary>MACS's two tasks: VEI serves more stops or saves a vehicle, TIME lowers the cost.</summary>
internal enum Role
{
    Time,
    Vei,
}

/// <summary>What a focused colony in the TIME role does with its plan.</summary>
internal enum Phase
{
    /// <summary>Simulated annealing, from <see cref="WorkOrder.ProgressFrom"/> to <see cref="WorkOrder.ProgressTo"/>.</summary>
    Cooling,

    /// <summary>Grafting routes from <see cref="WorkOrder.Migrants"/>.</summary>
    Recombining,

    /// <summary>Cooling a good plan again, to end in a variant of it even if that costs more.</summary>
    Varying,
}

/// <summary>What an island does until its next report. A new order replaces one that is still running.</summary>
internal sealed record WorkOrder
{
    public required int Island { get; init; }

    /// <summary>Rises with each order of a job; the report repeats it.</summary>
    public required long Serial { get; init; }

    /// <summary>The colony is made on the first order, and again if the algorithm changes.</summary>
    public required string Algorithm { get; init; }

    /// <summary>Seeds the colony when it is made.</summary>
    public required ulong Seed { get; init; }

    public Role Role { get; init; }

    public Phase Phase { get; init; }

    /// <summary>The order ends after this many ants, or at <see cref="Seconds"/> if that comes first.</summary>
    public long? Ants { get; init; }

    /// <summary>Wall time from the order's arrival.</summary>
    public double? Seconds { get; init; }

    /// <summary>The share of the island's schedule, from 0 to 1, at the order's start.</summary>
    public double ProgressFrom { get; init; }

    /// <summary>The same at its end.</summary>
    public double ProgressTo { get; init; }

    /// <summary>A valid plan to carry on from, in place of the colony's own.</summary>
    public Plan? Adopt { get; init; }

    /// <summary>Valid plans from other islands.</summary>
    public IReadOnlyList<Plan> Migrants { get; init; } = [];

    /// <summary>Other islands' trails, which a published colony blends into its own, and a focused colony keeps away from.</summary>
    public IReadOnlyList<TrailSnapshot> Trails { get; init; } = [];

    /// <summary>The weight of <see cref="Trails"/> against the colony's own, from 0 to 1.</summary>
    public double TrailBlend { get; init; }

    /// <summary>
    /// In recombination, the gain that a change needs for each unit of <see cref="Trails"/> that it adds, in spacings of the stops.
    /// </summary>
    public double TrailPenalty { get; init; }

    /// <summary>Likewise, what a change may cost for each unit of <see cref="Trails"/> that it removes.</summary>
    public double TrailReward { get; init; }

    /// <summary>Whether the report should carry a snapshot.</summary>
    public bool WantsTrails { get; init; }

    /// <summary>If there are any, the colony works on these parts of a plan, one after another, and not on the whole.</summary>
    public IReadOnlyList<Region> Regions { get; init; } = [];

    /// <summary>The penalties in all of <see cref="Regions"/>, which are the same throughout their plan.</summary>
    public Penalties? Penalties { get; init; }
}

/// <summary>A part of a plan that can be changed without regard to the rest.</summary>
/// <param name="Routes">Its routes, which may be overloaded.</param>
/// <param name="LooseStops">Unassigned stops that it may take in.</param>
/// <param name="SpareVehicles">Unused vehicles that it may take in.</param>
internal sealed record Region(IReadOnlyList<PlannedRoute> Routes, IReadOnlyList<int> LooseStops, IReadOnlyList<int> SpareVehicles);
