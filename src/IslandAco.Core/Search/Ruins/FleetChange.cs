using IslandAco.Search.Rules;

namespace IslandAco.Search.Ruins;

/// <summary>Changes which vehicles are in use. Cheapest insertion alone seldom does, as a vehicle pays only once it has several stops.</summary>
internal sealed class FleetChange<TRules>(Workbench<TRules> bench)
    where TRules : struct, IRouteRules<TRules>
{
    private const int LargestDissolved = 30;

    private readonly RouteState state = bench.State;
    private readonly IndexList first = new(bench.Instance.Count);
    private readonly IndexList second = new(bench.Instance.Count);

    /// <summary>A random type that has a spare vehicle; -1 if there is none, or the fleet may not grow.</summary>
    public int DrawSpareType()
    {
        int start = bench.Random.Next(state.Spare.Length);
        for (int i = 0; i < state.Spare.Length && bench.MayOpenRoute; i++)
        {
            int type = (start + i) % state.Spare.Length;
            if (state.Spare[type] > 0)
            {
                return type;
            }
        }

        return -1;
    }

    /// <summary>Takes a short route in hand.</summary>
    public bool Dissolve(int route) => state.Routes[route].Size <= LargestDissolved && bench.TakeRoute(route);

    /// <summary>Starts a route with one of the stops in hand, whatever that costs.</summary>
    public bool Open()
    {
        int type = DrawSpareType();
        if (type < 0 || bench.Loose.Count == 0)
        {
            return false;
        }

        int position = bench.Random.Next(bench.Loose.Count);
        int stop = bench.Loose[position];
        bench.Loose.RemoveAt(position);
        return bench.OpenRoute(type, stop);
    }

    /// <summary>Hands a route to a vehicle of another type: a spare one, or one that takes over its place.</summary>
    public bool Retype(int route)
    {
        int other = bench.Nodes[bench.Random.Next(bench.Stops.Length)].Route;
        bool swaps = other != Node.Unrouted && bench.Random.Chance(0.5);
        (int type, int newType) = (state.Routes[route].Type, swaps ? state.Routes[other].Type : bench.Random.Next(state.Spare.Length));
        if (type == newType || (!swaps && state.Spare[newType] == 0) || !Lift(route, newType, first) || (swaps && !Lift(other, type, second)))
        {
            return false;
        }

        return bench.Editor.Lay(newType, first.Items) && (!swaps || bench.Editor.Lay(type, second.Items));
    }

    /// <summary>Moves a route's stops into a list, but for a run that is taken in hand if they are too heavy for the new type.</summary>
    private bool Lift(int route, int newType, IndexList list)
    {
        double[] capacity = bench.Instance.Types[state.Routes[route].Type].Capacity;
        double excess = capacity.Length > 0 ? capacity[0] - state.Routes[route].Room - bench.Instance.Types[newType].Capacity[0] : 0;
        list.Clear();
        state.ListStops(route, list);
        if (excess > 0)
        {
            int start = bench.Random.Next(list.Count);
            (int from, int to) = (start, start);
            for (excess -= bench.Stops[list[start]].Demand; excess > 0 && to - from + 1 < list.Count;)
            {
                excess -= bench.Stops[list[to + 1 < list.Count ? ++to : --from]].Demand;
            }

            if (to - from >= LargestDissolved || !bench.Take(list[from], list[to]))
            {
                return false;
            }

            list.Clear();
            state.ListStops(route, list);
        }

        bench.Editor.Clear(route);
        return true;
    }
}
