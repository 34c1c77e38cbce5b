using System.Runtime.CompilerServices;
using IslandAco.Rules;
using IslandAco.Search.Compiling;
using IslandAco.Search.Routes;

namespace IslandAco.Search.Pricing;

/// <summary>The plain rules where every stop is half of a shipment. Each node also keeps the load on leaving it.</summary>
internal readonly struct ShipmentRules : IRouteRules<ShipmentRules>
{
    private readonly RouteState state;
    private readonly PlainRules plain;
    private readonly Node[] nodes;
    private readonly StopData[] stops;
    private readonly ArcTable costs;
    private readonly ArcTable times;
    private readonly bool timed;
    private readonly double capacity;
    private readonly double[] loads;

    /// <summary>What each stop adds to the load; negative for a delivery.</summary>
    private readonly double[] amounts;

    /// <summary>For each pickup, whether a walk along its route has it on board.</summary>
    private readonly bool[] isOnBoard;

    private ShipmentRules(RouteState state)
    {
        Instance instance = state.Instance;
        var index = ProblemIndex.Of(instance.Problem);
        this.state = state;
        plain = new PlainRules(state);
        nodes = state.Nodes;
        stops = instance.Stops;
        costs = instance.Types[0].Costs;
        times = instance.Types[0].Times;
        timed = instance.Features.HasTimes;
        capacity = instance.Types[0].Room;
        loads = state.Extras;
        amounts = Array.ConvertAll(instance.Originals, stop => instance.Features.Dimensions > 0 ? index.Collected(stop, 0) : 0);
        isOnBoard = new bool[instance.Count];
    }

    public static bool IsRich => true;

    public static int ExtrasPerNode(Instance instance) => 1;

    public static ShipmentRules Create(RouteState state) => new(state);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Measure(ref Node node, int type) => plain.Measure(ref node, type);

    [MethodImpl(Jit.Hot)]
    public bool Update(int route, int first, int last) => plain.Update(route, first, last) && UpdateLoads(route);

    /// <summary>Puts the pickup in the slot, and tries the delivery in each slot from there on.</summary>
    [MethodImpl(Jit.Hot)]
    public double Price(int stop, int slot, double bound, out int partnerSlot)
    {
        partnerSlot = -1;
        ref Node node = ref nodes.At(slot);
        ref StopData pickup = ref stops.At(stop);
        double mostOnBoard = capacity - amounts.At(stop);
        double arrival = node.Depart + times.Into(node.Place, stop);
        if (arrival > pickup.Close || loads.At(slot) > mostOnBoard)
        {
            return bound;
        }

        int delivery = pickup.Partner;
        double close = stops.At(delivery).Close;
        double depart = double.MaxNative(arrival, pickup.Open) + pickup.Service;
        double added = costs.Into(node.Place, stop) - node.ArcCost + state.AddedPenalty(state.Routes.At(node.Route), 0, 2);
        double price = added + costs[stop, delivery] + costs[delivery, node.NextPlace];
        if (price < bound && Delivers(delivery, depart + times[stop, delivery], node))
        {
            bound = price;
            partnerSlot = stop;
        }

        added += costs[stop, node.NextPlace];
        arrival = depart + times[stop, node.NextPlace];
        for (int next = node.Next; next < state.FirstHead && added < bound; next = node.Next)
        {
            depart = double.MaxNative(arrival, stops.At(next).Open) + stops.At(next).Service;
            if ((timed && arrival > node.NextLatest) || depart > close || loads.At(next) > mostOnBoard)
            {
                break;
            }

            node = ref nodes.At(next);
            price = added + costs.Into(next, delivery) + costs[delivery, node.NextPlace] - node.ArcCost;
            if (price < bound && Delivers(delivery, depart + times.Into(next, delivery), node))
            {
                bound = price;
                partnerSlot = next;
            }

            arrival = depart + node.ArcTime;
        }

        return bound;
    }

    /// <summary>Whether a delivery that is reached at this time, and the route after a slot, are on time.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Delivers(int delivery, double arrival, in Node slot)
    {
        ref StopData data = ref stops.At(delivery);
        double atNext = double.MaxNative(arrival, data.Open) + data.Service + times[delivery, slot.NextPlace];
        return !timed | ((arrival <= data.Close) & (atNext <= slot.NextLatest));
    }

    /// <summary>False if the route is overloaded, or a shipment is not whole and in order.</summary>
    [MethodImpl(Jit.Hot)]
    private bool UpdateLoads(int route)
    {
        double load = 0;
        bool holds = true;
        for (int stop = nodes.At(state.FirstHead + route).Next; stop < state.FirstHead; stop = nodes.At(stop).Next)
        {
            ref StopData data = ref stops.At(stop);
            bool picksUp = data.Leader == stop;
            load += amounts.At(stop);
            holds &= (load <= capacity) & (nodes.At(data.Partner).Route == route) & (picksUp | isOnBoard.At(data.Leader));
            isOnBoard.At(data.Leader) = picksUp & holds;
            if (loads.At(stop) != load)
            {
                state.Edit(stop);
                loads.At(stop) = load;
            }
        }

        if (!holds)
        {
            Array.Clear(isOnBoard);
        }

        return holds;
    }
}
