using System.Runtime.InteropServices;
using IslandAco.Pheromones;

namespace IslandAco.Colonies.Focused.Directing;

/// <summary>
/// A population's pheromone trails, as in Guntsch and Middendorf's population-based ACO: a plan lays a trail on each of its arcs as it
/// enters, and takes it away as it leaves. An arc and its reverse count as one.
/// </summary>
internal sealed class SharedTrails
{
    private readonly Dictionary<long, Use> uses = [];
    private int plans;
    private long total;

    /// <summary>The sum, over all ordered pairs of plans, of the arcs that both use.</summary>
    private long inCommon;

    /// <summary>The mean number of a plan's arcs that another plan lacks.</summary>
    public double Diversity => plans < 2 ? 0 : ((double)total / plans) - ((double)inCommon / plans / (plans - 1));

    public void Add(Plan plan) => Count(plan, 1);

    public void Remove(Plan plan) => Count(plan, -1);

    /// <summary>For each arc, the share of the other plans that use it. The weakest are left out if there are too many.</summary>
    /// <param name="own">One of the plans.</param>
    /// <param name="mostArcs">The limit on the snapshot's size.</param>
    public TrailSnapshot SnapshotWithout(Plan own, int mostArcs)
    {
        Remove(own);
        IEnumerable<Use> strongest = uses.Count <= mostArcs ? uses.Values : uses.Values.OrderByDescending(use => use.Plans).Take(mostArcs);
        TrailArc[] arcs = [.. strongest.Select(use => new TrailArc(use.From, use.To, (float)use.Plans / plans))];
        Add(own);
        return new TrailSnapshot(arcs);
    }

    private void Count(Plan plan, int change)
    {
        plans += change;
        foreach (PlannedRoute route in plan.Routes)
        {
            int previous = TrailArc.Depot;
            foreach (int stop in route.Stops)
            {
                Count(previous, stop, change);
                previous = stop;
            }

            // The way back from a route's only stop is the arc that led there.
            if (route.Stops.Count > 1)
            {
                Count(previous, TrailArc.Depot, change);
            }
        }
    }

    private void Count(int from, int to, int change)
    {
        long key = TrailArc.Undirected(from, to);
        ref Use use = ref CollectionsMarshal.GetValueRefOrAddDefault(uses, key, out _);
        int others = change > 0 ? use.Plans : use.Plans - 1;
        total += change;
        inCommon += 2 * others * change;
        use = new Use(from, to, use.Plans + change);
        if (use.Plans == 0)
        {
            uses.Remove(key);
        }
    }

    private readonly record struct Use(int From, int To, int Plans);
}
