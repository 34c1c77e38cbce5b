using System.Runtime.CompilerServices;
using IslandAco.Search;
using IslandAco.Search.Rules;

namespace IslandAco.Colonies.Focused;

/// <summary>
/// The VEI role: it fits in the stops that are out, and where vehicles count it then takes a route away and goes on.
/// MACS's counts IN, of how often each stop has been out, steer the ants towards the hard ones.
/// </summary>
internal sealed class FleetSearch<TRules>(Workbench<TRules> bench, Ruiner<TRules> ruiner, Rebuilder<TRules> rebuilder, AbsencePrices<TRules> prices)
    where TRules : struct, IRouteRules<TRules>
{
    /// <summary>With stops out and vehicles that count, it turns from one goal to the other after this many ants for each stop.</summary>
    private const int TurnPerStop = 50;
    private static readonly double NearOut = Tune.Get("nearout", 0.5);

    private readonly double[] timesOut = new double[bench.Stops.Length];
    private readonly bool countsFleet = bench.Instance.Problem.Objective == Objective.Vehicles;
    private long untilTurn;
    private bool fills;

    /// <summary>Sets the next goal, starting from the kept routes.</summary>
    public void Restart()
    {
        bench.Restore();
        bool hasStopsOut = bench.Out.Rank > 0;
        fills = !countsFleet || (hasStopsOut && !fills);
        untilTurn = !countsFleet || !hasStopsOut ? long.MaxValue : (long)TurnPerStop * timesOut.Length * (fills || prices.IsOverloaded() ? 1 : 50);
        bench.FleetCap = int.MaxValue;
        if (!fills && EasiestRoute() is >= 0 and var route)
        {
            bench.Settle(bench.TakeRoute(route));
            bench.FleetCap = bench.State.UsedRoutes;
        }
    }

    [MethodImpl(Jit.Hot)]
    public void RunAnt(double allowance)
    {
        RandomStream random = bench.Random;
        int seed = bench.Out.Count > 0 && random.Chance(NearOut) ? bench.Out.Items[random.Next(bench.Out.Count)] : random.Next(timesOut.Length);
        bench.Settle(ruiner.Apply(seed, allowance) && rebuilder.ForService(seed, allowance, timesOut));
        foreach (int stop in bench.Out.Items)
        {
            timesOut.At(stop)++;
        }

        bool reachedGoal = !bench.Kept.Standing.Matches(bench.Standing);
        if (bench.Standing.Beats(bench.Kept.Standing))
        {
            bench.Keep();
        }

        if (reachedGoal || --untilTurn == 0)
        {
            Restart();
        }
    }

    private int EasiestRoute()
    {
        RouteState state = bench.State;
        (int easiest, double least) = (-1, double.PositiveInfinity);
        for (int route = 0; route < state.RouteEnd; route++)
        {
            double weight = state.Routes[route].Size > 0 ? 0 : double.PositiveInfinity;
            for (int stop = bench.Nodes[state.FirstHead + route].Next; stop < state.FirstHead; stop = bench.Nodes[stop].Next)
            {
                weight += bench.Stops[stop].IsAnchored ? double.PositiveInfinity : 1 + timesOut[stop];
            }

            (easiest, least) = weight < least ? (route, weight) : (easiest, least);
        }

        return easiest;
    }
}
