using System.Runtime.CompilerServices;
using IslandAco.Search.Compiling;
using IslandAco.Search.Pricing;
using IslandAco.Search.Routes;

namespace IslandAco.Search.Ruins;

/// <summary>
/// Makes room for a stop that fits nowhere, after Nagata and Bräysy (2009): it takes in hand the cheapest few stops of one route
/// without which the stop would fit, or all those that it would make late. It weighs only windows and the route's deliveries, so the
/// insertion may still fail.
/// </summary>
internal sealed class Ejection<TRules>(WorkingPlan<TRules> plan)
    where TRules : struct, IRouteRules<TRules>
{
    /// <summary>The most stops or shipments that leave by choice.</summary>
    private const int MostEjected = 2;

    /// <summary>The most that leave because they would be late.</summary>
    private const int MostLate = 64;

    /// <summary>A search ends after this many steps, so that long routes do not hold up the other ants.</summary>
    private const int MostSteps = 10_000;

    private const int None = -1;

    private readonly Node[] nodes = plan.Nodes;
    private readonly StopData[] stops = plan.Stops;
    private readonly RouteState state = plan.State;

    /// <summary>If not, the nodes' times are not kept.</summary>
    private readonly bool isTimed = plan.Instance.Features.HasTimes;
    private readonly IndexList ejected = new(MostLate);
    private readonly IndexList best = new(MostLate);
    private double[] prices = [];
    private double bound;
    private int steps;

    /// <summary>The most that may leave in this pass. With 0 just those leave that would be late.</summary>
    private int depth;
    private int route;
    private VehicleType vehicle = plan.Instance.Types[0];

    /// <summary>False if no such stops cost less than the allowance.</summary>
    /// <param name="stop">A stop that is out; of a shipment, its pickup.</param>
    /// <param name="stopPrices">What it costs to eject each stop, for each unit of its rank.</param>
    /// <param name="allowance">The most that they and the change in the route's cost may come to.</param>
    [MethodImpl(Jit.Hot)]
    public bool Apply(int stop, double[] stopPrices, double allowance)
    {
        prices = stopPrices;
        bound = allowance;
        steps = MostSteps;
        best.Clear();
        for (depth = 0; depth <= MostEjected; depth++)
        {
            int first = plan.Random.Next(Math.Max(1, state.RouteEnd));
            for (int i = 0; i < state.RouteEnd && steps > 0; i++)
            {
                route = (first + i) % state.RouteEnd;
                if (state.Routes[route].Size > 0)
                {
                    vehicle = plan.Instance.Types[state.Routes[route].Type];
                    ref Node head = ref nodes[state.FirstHead + route];
                    double room = state.Routes[route].Room - stops[stop].Demand;
                    Extend(new Partial(head.Next, head.Place, head.Depart, stop, room, 0, -head.ArcCost, 0));
                }
            }
        }

        return best.Count > 0 && plan.TakeScattered(best.Items);
    }

    /// <summary>Walks on along the route. At each stop it first tries the two other ways: to insert before it, and to eject it.</summary>
    [MethodImpl(Jit.Hot)]
    private void Extend(Partial at)
    {
        while (--steps > 0)
        {
            bool isAtEnd = at.Next >= state.FirstHead;
            if (!isAtEnd && TRules.IsRich && stops.At(at.Next).Leader != at.Next && ejected.Items.Contains(stops.At(at.Next).Leader))
            {
                at = Skip(at) with { Skips = at.Skips - 1 };
                continue;
            }

            if (at.Pending != None)
            {
                ref StopData pending = ref stops.At(at.Pending);
                if (at.Time > pending.Close)
                {
                    return;
                }

                if (Visit(at, at.Pending, out Partial inserted))
                {
                    Extend(inserted with { Pending = pending.Leader == at.Pending ? pending.Partner : None });
                }
            }
            else if (Closes(at))
            {
                return;
            }

            if (isAtEnd)
            {
                return;
            }

            bool isOnTime = Visit(at, at.Next, out Partial kept);
            if (ejected.Count < depth || (depth == 0 && !isOnTime && ejected.Count < MostLate))
            {
                TryEjecting(at);
            }

            if (!isOnTime)
            {
                return;
            }

            ref Node node = ref nodes.At(at.Next);
            at = kept with { Next = node.Next, Change = kept.Change - node.ArcCost };

            if (HasGainedNothing(at, node))
            {
                return;
            }
        }
    }

    /// <summary>Whether stops have been left out before the insertion, and yet the vehicle is no sooner and needed no room.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool HasGainedNothing(in Partial at, in Node old) =>
        ejected.Count > 0 && at is { Pending: not None, Skips: 0 } && stops.At(at.Pending).Leader == at.Pending
        && at.Time >= old.Depart
        && state.Routes.At(route).Room >= stops.At(at.Pending).Demand;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void TryEjecting(in Partial at)
    {
        ref StopData data = ref stops.At(at.Next);
        double price = at.Price + (data.Rank * prices.At(at.Next)) + data.Prize;
        if (data.Leader == at.Next && !data.IsAnchored && price < bound)
        {
            ejected.Add(at.Next);
            Extend(Skip(at) with { Price = price, Skips = at.Skips + (data.Partner >= 0 ? 1 : 0) });
            ejected.Pop();
        }
    }

    /// <summary>With everything inserted, notes the ejection if the rest of the route holds. True if there is no need to go on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Closes(in Partial at)
    {
        ref Node before = ref nodes.At(nodes.At(at.Next).Previous);
        double trip = vehicle.Time(at.Place, before.NextPlace);
        if (at.Room < 0 || (isTimed && at.Time + trip > before.NextLatest))
        {
            return depth > 0 && ejected.Count == depth && at.Skips == 0;
        }

        double total = at.Price + at.Change + vehicle.Cost(at.Place, before.NextPlace, trip);
        if (total < bound && ejected.Count > 0)
        {
            bound = total;
            best.Clear();
            best.Add(ejected.Items);
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Partial Skip(in Partial at) => at with
    {
        Next = nodes.At(at.Next).Next,
        Room = at.Room + stops.At(at.Next).Demand,
        Change = at.Change - nodes.At(at.Next).ArcCost,
    };

    /// <summary>False if the vehicle would be late.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Visit(in Partial at, int stop, out Partial then)
    {
        ref StopData data = ref stops.At(stop);
        double trip = vehicle.Time(at.Place, stop);
        double start = double.MaxNative(at.Time + trip, data.Open);
        then = at with { Place = stop, Time = start + data.Service, Change = at.Change + vehicle.Cost(at.Place, stop, trip) };
        return start <= data.Close;
    }

    /// <summary>The beginning of a changed route.</summary>
    /// <param name="Next">The first node of the old route that has been neither visited nor left out.</param>
    /// <param name="Place">Where the vehicle is.</param>
    /// <param name="Time">When it leaves there.</param>
    /// <param name="Pending">The next stop to insert, if any.</param>
    /// <param name="Room">The capacity that the whole route leaves.</param>
    /// <param name="Price">Of the stops ejected.</param>
    /// <param name="Change">The cost of its arcs, less that of the old arcs up to <paramref name="Next"/>.</param>
    /// <param name="Skips">The deliveries ahead whose pickups have been ejected.</param>
    private readonly record struct Partial(
        int Next, int Place, double Time, int Pending, double Room, double Price, double Change, int Skips);
}
