using IslandAco.Search;
using IslandAco.Search.Compiling;

namespace IslandAco.Colonies.Focused;

/// <summary>
/// Sets the tolls as a plan cools. Full routes cannot trade stops, so overloads are for sale, at a price that rises until none is left.
/// And heat leaves a plan with routes to spare, which no small change empties, so early on short routes are pressed to give up their stops.
/// </summary>
internal sealed class TariffSetter(RouteState state, FocusedSettings settings)
{
    /// <summary>The share of a cooling after which no route should be overloaded.</summary>
    private static readonly double OverloadsEnd = Tune.Get("oend", 0.85);
    private static readonly double LowestLevel = Tune.Get("ofloor", 1);
    private const double HighestLevel = 1e5;

    // How fast the logarithm of the price may move, per unit of cooling. A faster controller swings, and each swing wrecks routes.
    private static readonly double Rise = Tune.Get("orise", 10);
    private static readonly double Fall = Tune.Get("ofall", 6);
    private const double LateRise = 30;
    private static readonly double StartRise = Tune.Get("ostart", 2);

    private static readonly double RouteTollEnd = Tune.Get("drainend", 0.6);
    private static readonly double RouteTollShare = Tune.Get("drain", 1);
    private const double RouteTollFade = 0.2;

    private readonly double demand = state.Instance.Stops.Sum(stop => stop.Demand);
    private double costPerLoad;
    private double overhead;
    private double level;
    private double lastCooling;

    /// <summary>Readies it for a cooling of the state, which must have no overload.</summary>
    public void Start(bool sellsOverload)
    {
        Stop();
        bool isDelivery = state.Instance.Features is { HasPickups: false, HasPairs: false };
        costPerLoad = sellsOverload && isDelivery && settings.OverloadedShare > 0 && demand > 0 ? state.Cost / demand : 0;
        overhead = state.Instance.Problem.Objective == Objective.Vehicles ? 0 : LeastOverhead();
        lastCooling = double.PositiveInfinity;
    }

    /// <summary>Lifts the tolls. The state must have no overload.</summary>
    public void Stop()
    {
        (costPerLoad, overhead) = (0, 0);
        state.SetTariff(Tariff.None);
    }

    public void SteerHealing(double progress) =>
        state.SetTariff(costPerLoad > 0 && HealFirst > 0 ? new Tariff(costPerLoad * HealFirst * Math.Pow(HealRise, progress), 0, 0) : Tariff.None);

    private static readonly double HealFirst = Tune.Get("hl0", 3);
    private static readonly double HealRise = Tune.Get("hl1", 10);

    public void Steer(double cooling)
    {
        double leeway = Math.Max(0, 1 - (cooling / OverloadsEnd));
        double rate = state.OverloadedRoutes <= settings.OverloadedShare * state.UsedRoutes * leeway ? -Fall : leeway > 0 ? Rise : LateRise;
        level = cooling < lastCooling - 0.1 ? LowestLevel * Math.Exp(StartRise * cooling) : level * Math.Exp(rate * (cooling - lastCooling));
        (level, lastCooling) = (Math.Clamp(level, LowestLevel, HighestLevel), cooling);
        state.SetTariff(new Tariff(
            costPerLoad > 0 ? level * costPerLoad : ArcTable.Never,
            RouteTollShare * overhead * Math.Clamp((RouteTollEnd - cooling) / RouteTollFade, 0, 1),
            (double)state.UsedRoutes / Math.Max(1, state.Instance.Count)));
    }

    /// <summary>The least that any route pays for its vehicle and its trips out and home. It is small where routes come and go by themselves.</summary>
    private double LeastOverhead()
    {
        double least = ArcTable.Never;
        for (int route = 0; route < state.RouteEnd; route++)
        {
            (RouteTotals totals, Node head) = (state.Routes[route], state.Nodes[state.FirstHead + route]);
            double overheadOfRoute = state.Instance.Types[totals.Type].FixedCost + head.ArcCost + state.Nodes[head.Previous].ArcCost;
            least = totals.Size > 0 ? Math.Min(least, overheadOfRoute) : least;
        }

        return state.UsedRoutes > 1 ? least : 0;
    }
}
