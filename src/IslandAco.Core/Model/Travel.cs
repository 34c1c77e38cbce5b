namespace IslandAco;

/// <summary>How one kind of vehicle gets between places: by matrices, or else along lines between their coordinates.</summary>
public sealed record Travel
{
    /// <summary>Without it, distances are lines between coordinates, or 0 if there are <see cref="Durations"/>.</summary>
    public TravelMatrix? Distances { get; init; }

    /// <summary>Without it, a trip takes its distance divided by <see cref="Speed"/>.</summary>
    public TravelMatrix? Durations { get; init; }

    /// <summary>Replaces the vehicles' rates for distance and driving time.</summary>
    public TravelMatrix? Costs { get; init; }

    /// <summary>Distance per unit of time, where there are no <see cref="Durations"/>.</summary>
    public double Speed { get; init; } = 1;

    /// <summary>Lines between coordinates are multiplied by this, to stand in for roads.</summary>
    public double Detour { get; init; } = 1;

    internal bool UsesCoordinates => Distances is null && Durations is null;

    /// <summary>Whether a trip's distance, time and cost all follow from the line between its ends.</summary>
    internal bool FollowsLines => UsesCoordinates && Costs is null;
}
