using IslandAco.Evaluation;
using IslandAco.Rules;

namespace IslandAco.Search.Compiling;

/// <summary>What the search asks about an instance's rules in its inner loops, worked out once.</summary>
internal sealed class InstanceFeatures(RulesInUse rules, StopData[] stops, VehicleType[] types)
{
    public RulesInUse Rules => rules;

    /// <summary>
    /// One kind of vehicle, deliveries in one dimension, at most one window a stop, and a cost that is the sum of the arcs.
    /// </summary>
    public bool IsPlain { get; } = rules.ArePlain && types.Length == 1;

    /// <summary>Plain but for pickups, which come after all deliveries, at stops of their own.</summary>
    public bool IsPlainWithBackhauls { get; } = types is [{ Vehicle.DeliveriesFirst: true }]
        && rules.Descriptors.All(rule => rule is { PricedBy: PricedBy.FastPath } or { Rule: Rule.Backhauls or Rule.Pickups })
        && stops.All(stop => stop.Delivers != stop.Collects);

    /// <summary>Plain but for pickups, in any order.</summary>
    public bool IsPlainWithPickups { get; } = types is [{ Vehicle.DeliveriesFirst: false, Capacity.Length: 1 }]
        && rules.Descriptors.All(rule => rule is { PricedBy: PricedBy.FastPath } or { Rule: Rule.Pickups });

    /// <summary>Plain but for shipments, and every stop is half of one.</summary>
    public bool IsPlainWithShipments { get; } = types.Length == 1
        && rules.Descriptors.All(rule => rule is { PricedBy: PricedBy.FastPath } or { Rule: Rule.Shipments })
        && stops.All(stop => stop is { Partner: >= 0, Demand: 0, Supply: 0 });

    public int Dimensions { get; } = types.Length > 0 ? types[0].Capacity.Length : 0;

    public bool CostIsDuration { get; } = rules.Contains(Rule.ShiftCost);

    /// <summary>Some stop closes.</summary>
    public bool HasWindows { get; } = stops.Any(Closes);

    /// <summary>Some stop or shift closes.</summary>
    public bool HasTimes { get; } = stops.Any(Closes) || types.Any(type => type.Close < Bounds.Never);

    public bool HasPairs { get; } = rules.Contains(Rule.Shipments);

    public bool HasPickups { get; } = rules.Contains(Rule.Pickups);

    public bool HasBackhauls { get; } = rules.Contains(Rule.Backhauls);

    /// <summary>A route's overload is measured at its highest load, which pickups may put anywhere.</summary>
    public bool OverloadsAtPeak { get; } =
        rules.Contains(Rule.Pickups) && !rules.Contains(Rule.Shipments) && !rules.Contains(Rule.Reloads)
            && !rules.Contains(Rule.Replanning);

    public bool NeedsScheduler { get; } = rules.Descriptors.Any(rule => rule.NeedsScheduler);

    public bool HasSetup { get; } = rules.Contains(Rule.Setup);

    public bool HasTimesPerType { get; } = rules.Contains(Rule.TimesPerType);

    public bool HasWaitingWeights { get; } = rules.Contains(Rule.WaitingWeights);

    /// <summary>Some vehicle reloads, some trip may have to wait for its goods, or some stop may be late.</summary>
    public bool HasTrips { get; } = rules.Contains(Rule.Reloads) || rules.Contains(Rule.Release) || rules.Contains(Rule.SoftWindows);

    /// <summary>Some stop costs more on one vehicle than on another.</summary>
    public bool HasFees { get; } = rules.Contains(Rule.Territories) || rules.Contains(Rule.Replanning);

    /// <summary>Not every vehicle may serve every stop.</summary>
    public bool HasRestrictions { get; } =
        rules.Contains(Rule.Skills) || rules.Contains(Rule.AllowedVehicles) || rules.Contains(Rule.PinnedStart);

    /// <summary>An insertion may cost less than its detour: it may fill waiting time, for example.</summary>
    public bool HasSurcharges { get; } = rules.HaveSurcharges;

    /// <summary>One more stop may lower other costs than that of paid waiting.</summary>
    public bool HasOpaqueCosts { get; } = rules.Contains(Rule.ShiftCost) || rules.Contains(Rule.UserRules);

    private static bool Closes(StopData stop) => stop.Close < Bounds.Never || stop.HasGaps;
}
