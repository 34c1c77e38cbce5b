using IslandAco.Colonies.Focused;
using IslandAco.Pheromones;

namespace IslandAco.Cooperation;

/// <summary>Says which islands hear from which, and passes their trails along.</summary>
/// <param name="islands">All islands, in order.</param>
/// <param name="exchange">The topology and the weight of others' trails.</param>
internal sealed class Neighbourhood(IEnumerable<IslandRecord> islands, ExchangeSettings exchange)
{
    /// <summary>Snapshots are the largest messages. Focused islands swap them on one order in this many; others show theirs as seldom.</summary>
    private const int OrdersPerSnapshot = 10;

    /// <summary>Keeps an order's size the same however many islands there are; they take turns.</summary>
    private const int MostSources = 3;

    public TrailSnapshot? Shown { get; private set; }

    public IEnumerable<IslandRecord> SourcesOf(IslandRecord island)
    {
        IslandRecord[] nearestFirst = [.. islands.Where(other => other.Id < island.Id).Reverse(), .. islands.Where(other => other.Id > island.Id).Reverse()];
        return exchange.IsRing || nearestFirst.Length == 0
            ? nearestFirst.Take(1)
            : nearestFirst.Concat(nearestFirst).Skip((int)(island.Orders * MostSources % nearestFirst.Length)).Take(Math.Min(MostSources, nearestFirst.Length));
    }

    public WorkOrder AddTrails(IslandRecord island, WorkOrder order)
    {
        bool isDue = island.Orders % OrdersPerSnapshot == 1;
        bool blends = exchange.TrailBlend > 0 && order.Regions.Count == 0 && (isDue || island.Algorithm != FocusedKind.Key);
        IslandRecord[] sources = blends ? [.. SourcesOf(island)] : [];
        return order with
        {
            WantsTrails = sources.Length > 0 || isDue,
            Trails = [.. sources.Select(source => source.Trails).OfType<TrailSnapshot>()],
            TrailBlend = exchange.TrailBlend,
        };
    }

    public void Receive(IslandRecord island, Harvest harvest)
    {
        if (harvest.Trails is not { } snapshot)
        {
            return;
        }

        if (harvest.Regions.Count == 0)
        {
            Shown = island.Trails = snapshot;
            return;
        }

        // Regions cover only a part of the map, so the rest stays as it was.
        HashSet<int> covered = [.. snapshot.Arcs.Select(arc => arc.From)];
        Shown = island.Trails = new TrailSnapshot([.. Shown?.Arcs.Where(arc => !covered.Contains(arc.From)) ?? [], .. snapshot.Arcs]);
    }
}
