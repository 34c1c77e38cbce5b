using System.Runtime.CompilerServices;
using IslandAco.Search.Compiling;
using IslandAco.Search.Pricing;
using IslandAco.Search.Routes;

namespace IslandAco.Search.Ruins;

/// <summary>
/// Makes a chosen arc by swapping the tails of two routes, and takes stops in hand at the joins until both are likely to hold.
/// </summary>
/// <param name="plan">The routes.</param>
/// <param name="overloadBudget">The most that a join may pay for an overload rather than drop a stop.</param>
internal sealed class TailSwap<TRules>(WorkingPlan<TRules> plan, double overloadBudget)
    where TRules : struct, IRouteRules<TRules>
{
    private const int MostDropped = 12;

    private readonly Node[] nodes = plan.Nodes;
    private readonly RouteState state = plan.State;
    private readonly IndexList first = new(plan.Instance.Count);
    private readonly IndexList second = new(plan.Instance.Count);
    private readonly IndexList firstTail = new(plan.Instance.Count);
    private readonly IndexList secondTail = new(plan.Instance.Count);

    /// <summary>Whether the vehicle at one node gets to a stop in time for the rest of that stop's route.</summary>
    public bool Reaches(int from, int to, VehicleType vehicle) =>
        nodes.At(from).Depart + vehicle.Time(nodes.At(from).Place, to) <= nodes.At(nodes.At(to).Previous).NextLatest;

    /// <summary>Leads <paramref name="from"/> to <paramref name="to"/>, which is on another route.</summary>
    /// <param name="from">A routed stop.</param>
    /// <param name="to">Its new successor.</param>
    /// <param name="backwards">Goes on through the stops before <paramref name="to"/>, in reverse, and not those after it.</param>
    /// <param name="allowance">It may give up if the routes would cost this much more even without the stops in hand.</param>
    [MethodImpl(Jit.Hot)]
    public bool Link(int from, int to, bool backwards, double allowance)
    {
        (int route, int other) = (nodes[from].Route, nodes[to].Route);
        Cut(route, nodes[from].Next, first, secondTail);
        Cut(other, backwards ? nodes[to].Next : to, second, firstTail);
        (IndexList tail, IndexList otherHead, IndexList otherTail) = backwards
            ? (second, secondTail, firstTail)
            : (firstTail, second, secondTail);
        (int type, int otherType) = (state.Routes[route].Type, state.Routes[other].Type);
        if (!Join(route, first, tail) || !Join(other, otherHead, otherTail))
        {
            return false;
        }

        if (!TRules.IsRich && ArcCosts(first) + ArcCosts(otherHead) - state.Routes[route].Cost - state.Routes[other].Cost >= allowance)
        {
            return false;
        }

        plan.Editor.Clear(route);
        plan.Editor.Clear(other);
        return plan.Editor.Lay(type, first.Items) && plan.Editor.Lay(otherType, otherHead.Items);
    }

    /// <summary>Gives the stops from <paramref name="stop"/> on to a spare vehicle.</summary>
    public bool Split(int stop, int spareType)
    {
        (int route, int type) = (nodes[stop].Route, state.Routes[nodes[stop].Route].Type);
        Cut(route, stop, first, second);
        second.Items.Reverse();
        plan.Editor.Clear(route);
        return plan.Editor.Lay(type, first.Items) && plan.Editor.Lay(spareType, second.Items);
    }

    /// <summary>Lists both parts of a route so that each ends at the cut, and takes in hand the shipments that span it.</summary>
    [MethodImpl(Jit.Hot)]
    private void Cut(int route, int tailStart, IndexList head, IndexList reversedTail)
    {
        int terminal = state.FirstHead + route;
        head.Clear();
        reversedTail.Clear();
        state.ListStops(nodes[terminal].Next, tailStart, head);
        state.ListStops(tailStart, terminal, reversedTail);
        reversedTail.Items.Reverse();
        if (TRules.IsRich && plan.Instance.Features.HasPairs)
        {
            DropHalves(head);
            DropHalves(reversedTail);
        }
    }

    private void DropHalves(IndexList part)
    {
        for (int i = part.Count - 1; i >= 0; i--)
        {
            ref StopData data = ref plan.Stops[part[i]];
            if (data.Partner >= 0 && !data.IsAnchored && !part.Items.Contains(data.Partner))
            {
                if (data.Leader == part[i])
                {
                    plan.Loose.Add(data.Leader);
                }

                part.RemoveAt(i);
            }
        }
    }

    /// <summary>Appends the tail to the head, without the stops at the join that would make it late or too heavy.</summary>
    [MethodImpl(Jit.Hot)]
    private bool Join(int route, IndexList head, IndexList reversedTail)
    {
        VehicleType vehicle = plan.Instance.Types[state.Routes[route].Type];
        double room = vehicle.Room - Demand(head) - Demand(reversedTail);
        room += state.Penalties.OverloadFor(overloadBudget * plan.Random.NextDouble());
        bool timed = plan.Instance.Features.HasWindows;
        while (room < 0 || (timed && head.Count > 0 && reversedTail.Count > 0 && !Reaches(head.Last, reversedTail.Last, vehicle)))
        {
            IndexList part = reversedTail.Count == 0 || (head.Count > 0 && plan.Random.Chance(0.5)) ? head : reversedTail;
            if (plan.Loose.Count >= MostDropped || part.Count == 0 || plan.Stops.At(part.Last).IsAnchored)
            {
                return false;
            }

            ref StopData dropped = ref plan.Stops.At(part.Pop());
            plan.Loose.Add(dropped.Leader);
            room += dropped.Demand;
            if (TRules.IsRich && dropped.Partner >= 0)
            {
                part.RemoveAt(part.Items.IndexOf(dropped.Partner));
                room += plan.Stops[dropped.Partner].Demand;
            }
        }

        reversedTail.Items.Reverse();
        head.Add(reversedTail.Items);
        return true;
    }

    /// <summary>What a route of these stops would cost under the plain rules.</summary>
    [MethodImpl(Jit.Hot)]
    private double ArcCosts(IndexList route)
    {
        if (route.Count == 0)
        {
            return 0;
        }

        VehicleType vehicle = plan.Instance.Types[0];
        ReadOnlySpan<int> stops = route.Items;
        double cost = vehicle.FixedCost + vehicle.Costs[vehicle.Start, stops[0]] + vehicle.Costs[stops[^1], vehicle.End];
        for (int i = 1; i < stops.Length; i++)
        {
            ref Node node = ref nodes.At(stops[i - 1]);
            cost += node.Next == stops[i] ? node.ArcCost : vehicle.Costs[stops[i - 1], stops[i]];
        }

        return cost;
    }

    [MethodImpl(Jit.Hot)]
    private double Demand(IndexList part)
    {
        double demand = 0;
        foreach (int stop in part.Items)
        {
            demand += plan.Stops.At(stop).Demand;
        }

        return demand;
    }
}
