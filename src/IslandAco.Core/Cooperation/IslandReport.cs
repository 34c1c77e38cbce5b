using IslandAco.Pheromones;

namespace IslandAco.Cooperation;

/// <summary>What a colony has to show at the end of an order.</summary>
/// <param name="Best">Its best plan so far, if it has one; null after work on regions.</param>
/// <param name="Trails">A snapshot, if the order wanted one.</param>
/// <param name="Regions">The new routes of each of the order's regions, in the same order.</param>
internal sealed record Harvest(Plan? Best, TrailSnapshot? Trails, IReadOnlyList<Plan> Regions);

/// <summary>An island's answer to an order. <paramref name="Ants"/> and <paramref name="Seconds"/> cover that order alone.</summary>
internal sealed record IslandReport(int Island, long Serial, long Ants, double Seconds, bool HasStopped, Harvest Harvest);
