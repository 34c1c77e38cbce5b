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
    private const double OverloadsEnd = 0.85;

    // The price of an overload, as a multiple of the plan's cost for each unit of load.
    private const double LowestLevel = 1;
    private const double HighestLevel = 1e5;
    private const double FirstHealingLevel = 3;
    private const double LastHealingLevel = 30;

    // How fast its logarithm may move, per unit of cooling. A faster controller swings, and each swing wrecks routes.
    private const double Rise = 10;
    private const double Fall = 6;
    private const double LateRise = 30;

    /// <summary>The same for the level at which a cooling starts, if it skips the hottest part.</summary>
    private const double SkippedRise = 2;

    private const double RouteTollEnd = 0.6;
    private const double RouteTollFade = 0.2;

    private readonly double demand = state.Instance.Stops.Sum(stop => stop.Demand);

    /// <summary>A visit to a region is too short to be rid of an overload, and a high prize could pay for one to the end.</summary>
    private readonly bool suitsOverloads = settings.OverloadedShare > 0 && state.Instance.Count == state.Instance.Problem.Stops.Count
        && state.Instance.Features is { HasPickups: false, HasPairs: false } && state.Instance.Stops.All(stop => stop.Rank > 0);

    private double costPerLoad;
    private double overhead;
    private double level;
    private double lastCooling;

    /// <summary>Readies it for a cooling of the state, which must have no overload.</summary>
    public void Start(bool mayOverload)
    {
        costPerLoad = mayOverload && suitsOverloads && demand > 0 ? (state.Cost - state.Tolls) / demand : 0;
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
        state.SetTariff(new Tariff(OverloadPrice(FirstHealingLevel * Math.Pow(LastHealingLevel / FirstHealingLevel, progress)), 0, 0));

    public void Steer(double cooling)
    {
        double leeway = Math.Max(0, 1 - (cooling / OverloadsEnd));
        double rate = state.OverloadedRoutes <= settings.OverloadedShare * state.UsedRoutes * leeway ? -Fall : leeway > 0 ? Rise : LateRise;
        level = cooling < lastCooling - 0.1 ? LowestLevel * Math.Exp(SkippedRise * cooling) : level * Math.Exp(rate * (cooling - lastCooling));
        (level, lastCooling) = (Math.Clamp(level, LowestLevel, HighestLevel), cooling);
        double routeToll = overhead * Math.Clamp((RouteTollEnd - cooling) / RouteTollFade, 0, 1);
        state.SetTariff(new Tariff(OverloadPrice(level), routeToll, (double)state.UsedRoutes / Math.Max(1, state.Instance.Count)));
    }

    private double OverloadPrice(double multiple) => costPerLoad > 0 ? multiple * costPerLoad : ArcTable.Never;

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
