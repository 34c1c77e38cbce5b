using IslandAco.Pheromones;
using IslandAco.Search.Routes;

namespace IslandAco.Colonies.Focused;

/// <summary>
/// Keeps the plans of a population apart. A change that moves a plan onto arcs with strong shared trails, which the other plans
/// use already, is kept only if its gain pays for the trail that it adds. One that moves it off them may cost a little.
/// </summary>
internal sealed class TrailGuard
{
    private readonly RouteState state;
    private readonly double pricePerTrail;
    private readonly double rewardPerTrail;
    private readonly Dictionary<long, float> trails = [];

    /// <param name="state">The routes to judge.</param>
    /// <param name="snapshot">For each arc, in either direction, the share of the other plans that use it.</param>
    /// <param name="pricePerTrail">The gain that a change needs for each arc of full strength that it adds.</param>
    /// <param name="rewardPerTrail">What a change may cost for each such arc that it removes.</param>
    public TrailGuard(RouteState state, TrailSnapshot snapshot, double pricePerTrail, double rewardPerTrail)
    {
        this.state = state;
        this.pricePerTrail = pricePerTrail;
        this.rewardPerTrail = rewardPerTrail;
        foreach (TrailArc arc in snapshot.Arcs)
        {
            trails[TrailArc.Undirected(arc.From, arc.To)] = arc.Strength;
        }
    }

    /// <summary>
    /// Whether a state that serves as much with as few vehicles may replace the kept routes. More stops or fewer vehicles always may.
    /// </summary>
    public bool Allows(in Standing standing, KeptRoutes kept) =>
        !kept.Standing.Matches(standing) || kept.Standing.Cost - standing.Cost > PenaltySince(kept);

    /// <summary>The price of the trail that the committed state has added to the kept routes. A reward is negative.</summary>
    public double PenaltySince(KeptRoutes kept)
    {
        double added = AddedTrail(kept);
        return added * (added > 0 ? pricePerTrail : rewardPerTrail);
    }

    private double AddedTrail(KeptRoutes kept)
    {
        double added = 0;
        foreach (int route in kept.Stale)
        {
            int head = state.FirstHead + route;
            int node = head;
            do
            {
                added += Trail(node, state.Nodes[node].Next);
                node = state.Nodes[node].Next;
            }
            while (node != head);

            do
            {
                added -= Trail(node, kept.Next(node));
                node = kept.Next(node);
            }
            while (node != head);
        }

        return added;
    }

    private float Trail(int from, int to) => trails.GetValueOrDefault(TrailArc.Undirected(Original(from), Original(to)));

    private int Original(int node)
    {
        Instance instance = state.Instance;
        return node < instance.Count ? instance.Originals[node] : TrailArc.Depot;
    }
}
