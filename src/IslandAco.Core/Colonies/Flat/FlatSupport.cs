namespace IslandAco.Colonies.Flat;

/// <summary>Tells which problems a <see cref="FlatProblem"/> can express.</summary>
internal static class FlatSupport
{
    /// <summary>Trips and trails are full matrices, of 32 MB each at this size.</summary>
    public const int MostStops = 2_000;

    /// <summary>The first thing in the problem that the published colonies cannot honour, if any.</summary>
    public static string? FindUnsupported(Problem problem)
    {
        IReadOnlyList<Stop> stops = problem.Stops;
        IReadOnlyList<Vehicle> fleet = problem.Vehicles;
        if (stops.Count == 0 || fleet.Count == 0)
        {
            return null;
        }

        Vehicle first = fleet[0];
        return stops.Count > MostStops ? "more than 2,000 stops"
            : problem.Shipments.Count > 0 ? "shipments"
            : fleet.Any(vehicle => vehicle.Breaks.Count > 0) ? "driver breaks"
            : fleet.Any(vehicle => vehicle.PinnedStart.Count > 0) ? "pinned starts"
            : fleet.Any(vehicle => vehicle.Start != first.Start || vehicle.End != first.End) ? "several depots"
            : fleet.Any(vehicle => !AreAlike(vehicle, first)) ? "vehicles that differ"
            : first.Capacity.Count > 1 ? "several load dimensions"
            : stops.Any(stop => stop.Windows.Count > 1) ? "several time windows at a stop"
            : stops.Any(stop => stop.SetupFor(first) > 0) ? "setup times"
            : stops.Any(stop => stop.AllowedVehicles is { } allowed && allowed.Distinct().Count() < fleet.Count) ? "stops bound to certain vehicles"
            : stops.Any(stop => stop.Prize is not null) ? "optional stops with prizes"
            : stops.Any(stop => stop.Priority != stops[0].Priority) ? "priorities"
            : null;
    }

    private static bool AreAlike(Vehicle a, Vehicle b) =>
        (a.Shift, a.FixedStart, a.Profile, a.Type, a.SpeedFactor) == (b.Shift, b.FixedStart, b.Profile, b.Type, b.SpeedFactor)
        && (a.FixedCost, a.CostPerDistance, a.CostPerTravelTime, a.CostPerTaskTime)
            == (b.FixedCost, b.CostPerDistance, b.CostPerTravelTime, b.CostPerTaskTime)
        && (a.MaxStops, a.MaxDistance, a.MaxTravelTime, a.MaxShiftDuration) == (b.MaxStops, b.MaxDistance, b.MaxTravelTime, b.MaxShiftDuration)
        && a.Capacity.SequenceEqual(b.Capacity)
        && a.Skills.Order(StringComparer.Ordinal).SequenceEqual(b.Skills.Order(StringComparer.Ordinal));
}
