using System.Runtime.CompilerServices;
using IslandAco.Evaluation;
using IslandAco.Search;
using IslandAco.Search.Pricing;
using IslandAco.Search.Routes;
using IslandAco.Search.Ruins;

namespace IslandAco.Colonies.Focused;

/// <summary>
/// The VEI role: it fits in the stops that are out, and where vehicles count it then takes a route away and goes on.
/// A stop's price for being out grows with MACS's count IN, of the ants that left it out, which steers them towards the hard ones.
/// </summary>
internal sealed class FleetSearch<TRules>(
    WorkingPlan<TRules> plan, Ruiner<TRules> ruiner, Rebuilder<TRules> rebuilder, AbsencePrices<TRules> prices, double spacing)
    where TRules : struct, IRouteRules<TRules>
{
    /// <summary>With stops out and vehicles that count, it turns from one goal to the other after this many ants for each stop.</summary>
    private const int TurnPerStop = 50;

    /// <summary>
    /// A route goes soon or not at all, so it starts afresh after this many ants for each stop, and more with each failure.
    /// </summary>
    private const double AttemptPerStop = 500;
    private const double NearOutShare = 0.5;

    // In multiples of the spacing. Low prices keep the routes short, which leaves them time for more stops.
    private const double FirstPrice = 5;

    // What an ant adds to a price. Most fleets shrink sooner at the fast rate, but some only at the slow one, so attempts take turns.
    private const double FastPricePerAnt = 0.04;
    private const double SlowPricePerAnt = 0.004;

    /// <summary>The share of ants at a stop that is out that make room by ejection. One costs as much as ten others.</summary>
    private const double EjectionShare = 0.1;

    private readonly Ejection<TRules> ejection = new(plan);
    private readonly double[] absence = new double[plan.Stops.Length];
    private readonly bool countsFleet = plan.Instance.Problem.Objective == Objective.Vehicles;
    private long untilTurn;
    private int failures;
    private bool fills;

    private double PricePerAnt => failures % 2 == 0 ? FastPricePerAnt : SlowPricePerAnt;

    /// <summary>Sets the next goal, starting from the kept routes.</summary>
    public void Restart()
    {
        plan.Restore();
        Array.Fill(absence, FirstPrice * spacing);
        bool hasStopsOut = plan.Out.Rank > 0;
        fills = !countsFleet || (hasStopsOut && !fills);
        double antsPerStop = hasStopsOut && (fills || prices.LacksRoom()) ? TurnPerStop : AttemptPerStop * (1 + (failures / 4.0));
        untilTurn = countsFleet ? (long)(antsPerStop * absence.Length) : long.MaxValue;
        plan.FleetCap = int.MaxValue;
        if (!fills && DrawShortRoute() is >= 0 and var route)
        {
            plan.Settle(plan.TakeRoute(route));
            plan.FleetCap = plan.State.UsedRoutes;
        }
    }

    [MethodImpl(Jit.Hot)]
    public void RunAnt(double allowance)
    {
        RandomStream random = plan.Random;
        int seed = plan.Out.Count > 0 && random.Chance(NearOutShare)
            ? plan.Out.Items[random.Next(plan.Out.Count)]
            : random.Next(absence.Length);
        bool ejects = plan.Out.Contains(seed) && random.Chance(EjectionShare);
        bool isRuined = ejects ? Eject(seed, allowance) : ruiner.Apply(seed, allowance);
        plan.Settle(isRuined && rebuilder.ForService(seed, allowance, absence));
        foreach (int stop in plan.Out.Items)
        {
            absence.At(stop) += PricePerAnt * spacing;
        }

        bool reachedGoal = !plan.Kept.Standing.Matches(plan.Standing);
        if (plan.Standing.Beats(plan.Kept.Standing))
        {
            plan.Keep();
        }

        if (reachedGoal || --untilTurn == 0)
        {
            failures = reachedGoal ? 0 : failures + 1;
            Restart();
        }
    }

    /// <summary>Puts a stop that is out in the place of others, which it takes in hand.</summary>
    private bool Eject(int stop, double allowance) =>
        ejection.Apply(stop, absence, allowance + (plan.Stops[stop].Rank * absence[stop]))
        && rebuilder.Place(stop, Bounds.Never, sparesFleet: true) == Rebuilder<TRules>.Outcome.Placed;

    private int DrawShortRoute()
    {
        RouteState state = plan.State;
        (int chosen, double least) = (-1, double.PositiveInfinity);
        for (int route = 0; route < state.RouteEnd; route++)
        {
            double weight = state.Routes[route].Size > 0 ? 0 : double.PositiveInfinity;
            for (int stop = plan.Nodes[state.FirstHead + route].Next; stop < state.FirstHead; stop = plan.Nodes[stop].Next)
            {
                weight += plan.Stops[stop].IsAnchored ? double.PositiveInfinity : 1;
            }

            weight *= 1 + (failures * plan.Random.NextDouble());
            (chosen, least) = weight < least ? (route, weight) : (chosen, least);
        }

        return chosen;
    }
}
