using IslandAco.Evaluation;
using IslandAco.Rules;

namespace IslandAco.Colonies.Focused;

/// <summary>
/// Sets the penalties as a plan cools. Full routes cannot trade stops, so overloads are allowed, at a price that rises until none is left.
/// The penalty on each route follows a <see cref="RoutePenaltySchedule"/>.
/// </summary>
/// <param name="problem">The whole problem.</param>
/// <param name="overloadedShare">The share of routes that should be overloaded as a cooling begins.</param>
/// <param name="random">Draws that share where the profile asks for it.</param>
internal sealed class PenaltyManager(Problem problem, double overloadedShare, RandomStream random)
{
    // The price of an overload, as a multiple of the plan's cost for each unit of load.
    private const double HighestLevel = 1e5;
    private const double FirstRepairLevel = 3;
    private const double LastRepairLevel = 30;

    // How fast its logarithm may move, per unit of cooling. A faster controller swings, and each swing wrecks routes.
    private const double Rise = 10;
    private const double Fall = 6;
    private const double LateRise = 30;

    /// <summary>The same for the level at which a cooling starts, if it skips the hottest part.</summary>
    private const double SkippedRise = 2;

    /// <summary>A step back of more than this means that a new cooling has begun.</summary>
    private const double Reheating = 0.1;

    private readonly RoutePenaltySchedule routeSchedule = new(problem);

    private readonly double capacity = problem.Vehicles.Select(vehicle => ProblemIndex.Amount(vehicle.Capacity, 0)).DefaultIfEmpty().Max();

    private readonly double demand = Math.Max(
        problem.Stops.Sum(stop => ProblemIndex.Amount(stop.Delivery, 0)), problem.Stops.Sum(stop => ProblemIndex.Amount(stop.Pickup, 0)));

    /// <summary>
    /// The price is for the load of a single trip without shipments, and a high prize could pay for an overload to the end.
    /// </summary>
    private readonly bool suitsOverloads = overloadedShare > 0
        && problem.Shipments.Count == 0
        && problem.Replan is null
        && problem.Vehicles.All(vehicle => vehicle.MaxTrips == 1)
        && problem.Stops.All(stop => stop.Prize is null);

    private PenaltyProfile profile = PenaltyProfile.For(problem, routes: 1);
    private double costPerLoad;
    private double overhead;
    private double share;
    private double level;
    private double lastCooling;

    /// <summary>Readies it for a plan that has no overload.</summary>
    /// <param name="cost">The cost of the plan's routes.</param>
    /// <param name="routes">How many they are.</param>
    /// <param name="leastOverhead">
    /// The least that any route pays for its vehicle and its trips out and home; 0 if there is one route.
    /// </param>
    /// <param name="isComplete">
    /// Whether every stop is served. If some are out for want of room, an overload would always be cheaper.
    /// </param>
    public void Start(double cost, int routes, double leastOverhead, bool isComplete)
    {
        profile = PenaltyProfile.For(problem, routes);
        costPerLoad = isComplete && suitsOverloads && demand > 0 ? cost / demand : 0;
        overhead = leastOverhead;
        lastCooling = double.PositiveInfinity;
    }

    /// <summary>The penalties for the repair of a graft, of which the share <paramref name="progress"/> is done.</summary>
    public Penalties ForRepair(double progress)
    {
        double repairLevel = FirstRepairLevel * Math.Pow(LastRepairLevel / FirstRepairLevel, progress);
        return new Penalties(OverloadPrice(repairLevel), 0, 0);
    }

    /// <summary>Moves on to a point of the cooling, and gives the penalties there.</summary>
    public Penalties ForCooling(double cooling, int usedRoutes, int overloadedRoutes)
    {
        double leeway = Math.Max(0, 1 - (cooling / profile.OverloadsEnd));
        bool isNew = cooling < lastCooling - Reheating;
        if (isNew)
        {
            share = profile.DrawsOverloadedShare ? overloadedShare * random.NextDouble() : overloadedShare;
        }

        bool hasTooMany = overloadedRoutes > share * usedRoutes * leeway;
        double rate = !hasTooMany ? -Fall : leeway > 0 ? Rise : LateRise;
        level = isNew ? profile.LowestLevel * Math.Exp(SkippedRise * cooling) : level * Math.Exp(rate * (cooling - lastCooling));
        level = Math.Clamp(level, profile.LowestLevel, HighestLevel);
        lastCooling = cooling;

        bool isFull = demand >= profile.FullShare * capacity * (usedRoutes - 1);
        double fill = capacity > 0 && usedRoutes > 0 ? demand / (capacity * usedRoutes) : 0;
        double routePenalty = isFull ? 0 : overhead * routeSchedule.At(cooling, usedRoutes, fill);
        double growth = demand > 0 ? profile.GrowthPerStop * problem.Stops.Count / demand : 0;
        return new Penalties(OverloadPrice(level), routePenalty, (double)usedRoutes / Math.Max(1, problem.Stops.Count), growth);
    }

    private double OverloadPrice(double multiple) => costPerLoad > 0 ? multiple * costPerLoad : Bounds.Never;
}
