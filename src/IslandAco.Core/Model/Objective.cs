namespace IslandAco;

/// <summary>What a plan minimises. Serving stops always comes first: by priority, then by number.</summary>
public enum Objective
{
    /// <summary>The total distance.</summary>
    Distance,

    /// <summary>The number of vehicles, then the distance.</summary>
    Vehicles,

    /// <summary>The sum of the shifts: travel, work, breaks, and waiting at each stop's weight.</summary>
    Duration,

    /// <summary>The vehicles' fixed and running costs.</summary>
    Cost,
}
