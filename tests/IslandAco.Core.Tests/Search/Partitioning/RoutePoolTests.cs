using IslandAco.Core.Tests.Focused.Directing;
using IslandAco.Evaluation;
using IslandAco.Search;
using IslandAco.Search.Partitioning;
using IslandAco.Search.Pricing;
using IslandAco.Search.Routes;

namespace IslandAco.Core.Tests.Search.Partitioning;

public class RoutePoolTests
{
    private const int Stops = 9;
    private const int Vans = 5;
    private const int CheapVans = 2;

    [Theory]
    [InlineData(Vans)]
    [InlineData(4)]
    public void It_finds_the_cheapest_plan_that_its_routes_make(int mostRoutes)
    {
        int improved = 0;
        for (int seed = 0; seed < 10; seed++)
        {
            Problem problem = MixedFleet(seed);
            Plan[] plans = [.. Enumerable.Range(0, 30).Select(k => Jobs.Shuffled((100 * seed) + k, Stops, routeLength: 3 - (k % 2)))];
            using WorkingPlan<RichRules> working = Plans.Load<RichRules>(problem, Plan.Empty);
            var pool = new RoutePool(working.State);
            foreach (Plan plan in plans)
            {
                working.Load(plan.Routes, Penalties.None);
                pool.Gather();
            }

            Plan? found = pool.Partition(limit: 1e9, mostRoutes);

            Assert.NotNull(found);
            double least = Least(Priced(problem, plans), [], mostRoutes);
            Assert.Equal(least, CostOf(problem, found), 1e-6);
            Assert.Equal(Stops, found.Routes.Sum(route => route.Stops.Count));
            Assert.Null(pool.Partition(least, mostRoutes));
            improved += plans.All(plan => plan.Routes.Count > mostRoutes || CostOf(problem, plan) > least + 1) ? 1 : 0;
        }

        Assert.InRange(improved, 5, 10);
    }

    [Fact]
    public void It_takes_no_overloaded_route()
    {
        Problem problem = Jobs.Scattered(seed: 1, stops: 4, vans: 4, capacity: 1);
        using WorkingPlan<PlainRules> working = Plans.Load<PlainRules>(problem, Plan.Empty);
        var pool = new RoutePool(working.State);
        working.Load(Jobs.PlanOf([0, 1], [2, 3]).Routes, new Penalties(OverloadPrice: 1, 0, 0));
        pool.Gather();
        working.Load(Jobs.PlanOf([0], [1], [2], [3]).Routes, Penalties.None);

        Assert.Equal(4, pool.Partition(limit: 1e9, mostRoutes: 4)?.Routes.Count);
    }

    [Theory]
    [InlineData(128, true)]
    [InlineData(129, false)]
    public void It_suits_as_many_stops_as_a_column_has_bits(int stops, bool suits) =>
        Assert.Equal(suits, RoutePool.Suits(Instance.Whole(Jobs.Scattered(seed: 1, stops, vans: 20, capacity: 10))));

    /// <summary>The first vans are cheaper, so the best plan would take more of them if it could.</summary>
    private static Problem MixedFleet(int seed)
    {
        Problem alike = Jobs.Scattered(seed, Stops, Vans, capacity: 3);
        return alike with
        {
            Objective = Objective.Cost,
            Vehicles = [.. alike.Vehicles.Select((van, i) => van with { CostPerDistance = i < CheapVans ? 1 : 1.5 })],
        };
    }

    private static double CostOf(Problem problem, Plan plan) => Checker.TryScore(problem, plan)?.Cost ?? double.NaN;

    private static PricedRoute[] Priced(Problem problem, Plan[] plans) =>
    [
        .. plans.SelectMany(plan => plan.Routes)
            .Select(route => new PricedRoute(route.Stops, route.Vehicle < CheapVans, CostOf(problem, new Plan([route])))),
    ];

    /// <summary>Tries every way to go on from the chosen routes.</summary>
    private static double Least(PricedRoute[] routes, PricedRoute[] chosen, int mostRoutes)
    {
        int cheap = chosen.Count(route => route.IsCheap);
        if (chosen.Length > mostRoutes || cheap > CheapVans || chosen.Length - cheap > Vans - CheapVans)
        {
            return double.PositiveInfinity;
        }

        int[] unserved = [.. Enumerable.Range(0, Stops).Except(chosen.SelectMany(route => route.Stops))];
        PricedRoute[] possible = [.. routes.Where(route => route.Stops.All(unserved.Contains))];
        return unserved.Length == 0
            ? chosen.Sum(route => route.Cost)
            : possible.Where(route => route.Stops.Contains(unserved[0]))
                .Select(route => Least(possible, [.. chosen, route], mostRoutes))
                .Append(double.PositiveInfinity)
                .Min();
    }

    private sealed record PricedRoute(IReadOnlyList<int> Stops, bool IsCheap, double Cost);
}
