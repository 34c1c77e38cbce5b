namespace IslandAco.Search.Compiling;

/// <summary>Which rules an instance really uses, so that it pays for no others.</summary>
internal sealed class RulesInUse
{
    public RulesInUse(Instance instance)
    {
        Stop[] stops = [.. Enumerable.Range(0, instance.Count).Select(instance.Source)];
        Vehicle[] vehicles = [.. instance.Types.Select(type => type.Vehicle)];
        Dimensions = vehicles.Select(vehicle => vehicle.Capacity.Count).DefaultIfEmpty().Max();
        CostIsDuration = instance.Problem.Objective == Objective.Duration;
        HasWindows = instance.Stops.Any(stop => stop.Close < ArcTable.Never || stop.HasGaps);
        HasTimes = HasWindows || instance.Types.Any(type => type.Close < ArcTable.Never);
        HasPairs = instance.Stops.Any(stop => stop.Partner >= 0);
        HasPickups = stops.Any(stop => stop.Pickup.Any(amount => amount > 0));
        HasGaps = instance.Stops.Any(stop => stop.HasGaps);
        HasSetup = stops.Any(stop => stop.Setup > 0 || stop.SetupPerType.Count > 0);
        HasTimesPerType = stops.Any(stop => stop.ServicePerType.Count + stop.SetupPerType.Count > 0);
        HasWaitingWeights = CostIsDuration && stops.Any(stop => stop.WaitingWeight != 1);
        HasRestrictions = stops.Any(stop => stop.Skills.Count > 0 || stop.AllowedVehicles is not null)
            || vehicles.Any(vehicle => vehicle.PinnedStart.Count > 0);
        IsPlain = vehicles.Length == 1 && Dimensions <= 1
            && !(CostIsDuration || HasPairs || HasPickups || HasGaps || HasSetup || HasTimesPerType || HasRestrictions)
            && vehicles[0] is { MaxStops: null, MaxDistance: null, MaxTravelTime: null, MaxShiftDuration: null, Breaks.Count: 0 }
            && instance.Types[0].CostPerTaskTime == 0;
    }

    /// <summary>One kind of vehicle, deliveries in one dimension, at most one window a stop, and a cost that is the sum of the arcs.</summary>
    public bool IsPlain { get; }

    public int Dimensions { get; }

    public bool CostIsDuration { get; }

    /// <summary>Some stop closes.</summary>
    public bool HasWindows { get; }

    /// <summary>Some stop or shift closes.</summary>
    public bool HasTimes { get; }

    public bool HasPairs { get; }

    public bool HasPickups { get; }

    public bool HasGaps { get; }

    public bool HasSetup { get; }

    public bool HasTimesPerType { get; }

    public bool HasWaitingWeights { get; }

    /// <summary>Not every vehicle may serve every stop.</summary>
    public bool HasRestrictions { get; }
}
