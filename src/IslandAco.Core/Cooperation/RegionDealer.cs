using IslandAco.Search.Compiling;

namespace IslandAco.Cooperation;

/// <summary>
/// Lends parts of one plan to islands, after Reimann et al.'s D-Ants, and joins what comes back. Each region is cut afresh from what
/// is not on loan, so borders keep moving, no island waits for another, and one that never answers costs only its own work.
/// </summary>
internal sealed class RegionDealer
{
    /// <summary>Even a single island works on a plan of more stops by regions.</summary>
    public const int LargestWhole = 2000;

    private const int UsualStops = 400;
    private const int FewestStops = 100;
    private const int FewestRoutes = 4;

    /// <summary>How often each route should be dealt in the course of a cooling.</summary>
    private const int Visits = 30;

    private readonly RouteMap map;
    private readonly Scoreboard board;
    private readonly RandomStream random;
    private readonly int[] groups;
    private readonly int[] partners;
    private readonly Dictionary<int, Region[]> loans = [];

    // By vehicle.
    private readonly PlannedRoute?[] routes;
    private readonly Point[] centres;
    private readonly double[] timesDealt;
    private readonly bool[] isLent;

    /// <summary>The stops that are on no route and not on loan.</summary>
    private readonly SortedSet<int> unassigned;

    public RegionDealer(Problem problem, RouteMap map, Scoreboard board, RandomStream random, Plan plan)
    {
        (this.map, this.board, this.random, groups) = (map, board, random, FleetGroups.Of(problem));
        (routes, centres, timesDealt, isLent) = (new PlannedRoute[groups.Length], new Point[groups.Length], new double[groups.Length], new bool[groups.Length]);
        unassigned = [.. Enumerable.Range(0, problem.Stops.Count).Except(StopsOf(plan.Routes))];
        partners = [.. Enumerable.Range(0, problem.Stops.Count)];
        foreach (Shipment shipment in problem.Shipments)
        {
            (partners[shipment.Pickup], partners[shipment.Delivery]) = (shipment.Delivery, shipment.Pickup);
        }

        Enter(plan.Routes, 0);
    }

    /// <summary>The most islands that can share a plan while regions stay large enough and some routes stay free to move the borders.</summary>
    public static int LargestTeam(Plan plan) => Math.Max(1, Math.Min(StopCount(plan.Routes) / FewestStops, plan.Routes.Count / FewestRoutes) - 1);

    public static bool IsTooLargeForOne(Plan plan) => StopCount(plan.Routes) > LargestWhole && plan.Routes.Count >= 2 * FewestRoutes;

    /// <summary>Lends regions for an order that covers a share of the cooling. There are none if every route is on loan.</summary>
    public Region[] Deal(int island, int teamSize, double coolingShare)
    {
        PlannedRoute[] all = [.. routes.OfType<PlannedRoute>()];
        double share = StopCount(all) / (teamSize + 0.7);
        double size = Math.Min(share, Math.Max(UsualStops, 2.0 * FewestRoutes * StopCount(all) / Math.Max(1, all.Length)));
        int count = (int)Math.Max(1, share / size * Math.Min(1, coolingShare > 0 ? Visits * coolingShare : 0.2));
        return loans[island] = [.. Enumerable.Range(0, count).Select(_ => Cut(size)).OfType<Region>()];
    }

    /// <summary>Joins an island's results to the plan. Null if it had no loan, or the results overstep it or break a rule.</summary>
    public ScoredPlan? Return(int island, IReadOnlyList<Plan> results)
    {
        if (!loans.TryGetValue(island, out Region[]? lent) || lent.Length == 0)
        {
            return null;
        }

        Recall(island);
        if (results.Count != lent.Length || !lent.Zip(results).All(pair => StaysWithin(pair.First, pair.Second)))
        {
            board.Refuse();
            return null;
        }

        HashSet<int> replaced = [.. lent.SelectMany(region => region.Routes).Select(route => route.Vehicle)];
        IEnumerable<PlannedRoute> others = routes.OfType<PlannedRoute>().Where(route => !replaced.Contains(route.Vehicle));
        ScoredPlan? joined = board.Submit(new Plan([.. others, .. results.SelectMany(result => result.Routes)]));
        foreach ((Region region, Plan result) in joined is null ? [] : lent.Zip(results))
        {
            double times = region.Routes.Average(route => timesDealt[route.Vehicle]) + 1;
            unassigned.ExceptWith(region.LooseStops);
            unassigned.UnionWith(StopsOf(region.Routes).Concat(region.LooseStops).Except(StopsOf(result.Routes)));
            foreach (PlannedRoute route in region.Routes)
            {
                routes[route.Vehicle] = null;
            }

            Enter(result.Routes, times);
        }

        return joined;
    }

    /// <summary>Ends a loan and leaves its routes as they were.</summary>
    public void Recall(int island)
    {
        foreach (Region region in loans.Remove(island, out Region[]? lent) ? lent : [])
        {
            unassigned.UnionWith(region.LooseStops);
            SetLent(region, false);
        }
    }

    private static IEnumerable<int> StopsOf(IEnumerable<PlannedRoute> routes) => routes.SelectMany(route => route.Stops);

    private static int StopCount(IEnumerable<PlannedRoute> routes) => routes.Sum(route => route.Stops.Count);

    private static IEnumerable<int> VehiclesOf(Region region) => region.Routes.Select(route => route.Vehicle).Concat(region.SpareVehicles);

    private static bool StaysWithin(Region region, Plan result) =>
        VehiclesOf(region).ToHashSet().IsSupersetOf(result.Routes.Select(route => route.Vehicle))
        && StopsOf(region.Routes).Concat(region.LooseStops).ToHashSet().IsSupersetOf(StopsOf(result.Routes));

    private void Enter(IEnumerable<PlannedRoute> entering, double times)
    {
        foreach (PlannedRoute route in entering.Where(route => route.Stops.Count > 0))
        {
            (routes[route.Vehicle], centres[route.Vehicle], timesDealt[route.Vehicle]) = (route, map.CentreOf(route), times);
        }
    }

    /// <summary>The free routes nearest to a stop of one that has had little work, with unassigned stops and spare vehicles to go with them.</summary>
    private Region? Cut(double size)
    {
        PlannedRoute[] free = [.. routes.OfType<PlannedRoute>().Where(route => !isLent[route.Vehicle])];
        if (free.MinBy(route => timesDealt[route.Vehicle] + (2 * random.NextDouble())) is not { } seed)
        {
            return null;
        }

        Point centre = map.Of(seed.Stops[random.Next(seed.Stops.Count)]);
        int stops = 0;
        PlannedRoute[] near = [.. free.OrderBy(route => route == seed ? -1 : RouteMap.Apart(centre, centres[route.Vehicle]))
            .TakeWhile(route => route == seed | (stops += route.Stops.Count) - (route.Stops.Count / 2) < size)];
        int looseCount = (int)Math.Min(size, 10 + (unassigned.Count * size / Math.Max(1, StopCount(free))));
        int[] loose = [.. unassigned.OrderBy(stop => RouteMap.Apart(centre, map.Of(stop))).Take(looseCount).SelectMany(stop => (int[])[stop, partners[stop]]).Distinct()];
        var region = new Region(near, loose, DrawSpares(2 + (near.Length / 4)));
        unassigned.ExceptWith(loose);
        SetLent(region, true);
        return region;
    }

    /// <summary>Takes from each kind of spare vehicle in turn.</summary>
    private int[] DrawSpares(int count)
    {
        IEnumerable<int> spare = Enumerable.Range(0, routes.Length).Where(vehicle => routes[vehicle] is null && !isLent[vehicle]);
        IGrouping<int, int>[] kinds = [.. spare.GroupBy(vehicle => groups[vehicle])];
        return [.. kinds.SelectMany(kind => kind.Take(count).Index()).OrderBy(vehicle => vehicle.Index + random.NextDouble())
            .Take(count + Math.Min(kinds.Length, count)).Select(vehicle => vehicle.Item)];
    }

    private void SetLent(Region region, bool lent)
    {
        foreach (int vehicle in VehiclesOf(region))
        {
            isLent[vehicle] = lent;
        }
    }
}
