using IslandAco.Colonies.Enacs;
using IslandAco.Colonies.Favaretto;
using IslandAco.Colonies.Focused;
using IslandAco.Colonies.Iaco;
using IslandAco.Colonies.Macs;
using IslandAco.Colonies.Racs;
using IslandAco.Colonies.Urgency;
using IslandAco.Cooperation;

namespace IslandAco.Colonies;

/// <summary>Every algorithm that can be named in <c>--algorithm</c>.</summary>
internal static class ColonyCatalog
{
    public static IReadOnlyList<ColonyKind> All { get; } =
    [
        new FocusedKind(),
        new IacoKind(),
        new RacsKind(),
        new MacsKind(),
        new EnacsKind(),
        new UrgencyKind(),
        new FavarettoKind(isTemporal: false),
        new FavarettoKind(isTemporal: true),
    ];

    public static ColonyKind Find(string name) =>
        All.FirstOrDefault(kind => kind.Name.Equals(name.Trim(), StringComparison.OrdinalIgnoreCase))
        ?? throw new InputException(
            "unknown-algorithm", "algorithm", $"there is no algorithm '{name}'; choose from {string.Join(", ", All.Select(kind => kind.Name))}");

    /// <summary>Makes the colony that an order names.</summary>
    public static IColony Create(Problem problem, Settings settings, WorkOrder order) =>
        Find(order.Algorithm).Create(problem, settings, order.Seed);
}
