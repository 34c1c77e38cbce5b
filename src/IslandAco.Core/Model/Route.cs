namespace IslandAco;

/// <summary>One vehicle's schedule.</summary>
public sealed record Route
{
    internal Route()
    {
    }

    /// <summary>The index in <see cref="Problem.Vehicles"/>.</summary>
    public int Vehicle { get; internal init; }

    /// <summary>The start, the stops and breaks in order, and the end. An open route's start and end have no place.</summary>
    public IReadOnlyList<RouteStep> Steps { get; internal init; } = [];

    /// <summary>Its share of the objective.</summary>
    public double Cost { get; internal init; }

    /// <summary>The distance driven.</summary>
    public double Distance { get; internal init; }

    /// <summary>The time spent driving.</summary>
    public double TravelTime { get; internal init; }

    /// <summary>The time from departure to return.</summary>
    public double ShiftDuration { get; internal init; }

    /// <summary>The road followed, if a road server gave it.</summary>
    internal IReadOnlyList<Point>? Geometry { get; init; }
}
