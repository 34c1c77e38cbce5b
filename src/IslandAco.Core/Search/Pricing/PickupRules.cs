using System.Runtime.CompilerServices;
using IslandAco.Search.Compiling;
using IslandAco.Search.Routes;

namespace IslandAco.Search.Pricing;

/// <summary>
/// The plain rules with pickups anywhere on a route. Each node also keeps how far the load rises above the route's first load,
/// at its highest up to there and from there on.
/// </summary>
internal readonly struct PickupRules(RouteState state) : IRouteRules<PickupRules>
{
    private readonly PlainRules plain = new(state);
    private readonly Node[] nodes = state.Nodes;
    private readonly StopData[] stops = state.Instance.Stops;
    private readonly double[] rises = state.Extras;

    public static bool IsRich => false;

    public static int ExtrasPerNode(Instance instance) => 2;

    public static PickupRules Create(RouteState state) => new(state);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Measure(ref Node node, int type) => plain.Measure(ref node, type);

    [MethodImpl(Jit.Hot)]
    public bool Update(int route, int first, int last)
    {
        int head = state.FirstHead + route;
        double rise = 0;
        double highest = 0;
        for (int stop = nodes.At(head).Next; stop != head; stop = nodes.At(stop).Next)
        {
            rise += stops.At(stop).Supply - stops.At(stop).Demand;
            highest = double.MaxNative(highest, rise);
            state.Edit(stop);
            RiseUpTo(stop) = highest;
            RiseFrom(stop) = rise;
        }

        for (int stop = nodes.At(head).Previous; stop != head; stop = nodes.At(stop).Previous)
        {
            rise = RiseFrom(stop) = double.MaxNative(rise, RiseFrom(stop));
        }

        state.Edit(head);
        RiseFrom(head) = state.Routes.At(route).Rise = highest;
        return plain.Update(route, first, last);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Price(int stop, int slot, double bound, out int partnerSlot)
    {
        partnerSlot = -1;
        ref Node node = ref nodes.At(slot);
        double detour = plain.Detour(stop, node, bound);
        if (detour >= bound)
        {
            return bound;
        }

        double added = double.MaxNative(RiseUpTo(slot) + stops.At(stop).Demand, RiseFrom(slot) + stops.At(stop).Supply);
        return detour + state.AddedPenalty(state.Routes.At(node.Route), added, 1);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref double RiseUpTo(int node) => ref rises.At(2 * node);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref double RiseFrom(int node) => ref rises.At((2 * node) + 1);
}
