using IslandAco.Colonies.Focused.Directing;
using IslandAco.Cooperation;
using IslandAco.Core.Tests.Cooperation;

namespace IslandAco.Core.Tests.Focused.Directing;

public class RegionDealerTests
{
    private const int Stops = 600;

    /// <summary>Sixty full routes, and ten vans to spare.</summary>
    private static readonly Problem Problem = Jobs.Scattered(1, Stops, vans: 70, capacity: 10);
    private static readonly Plan Start = Searches.Solve(Problem with { Objective = Objective.Vehicles }, ants: 200).Plan;

    private readonly FocusedJob job = Jobs.For(Problem);
    private readonly RegionDealer dealer;

    public RegionDealerTests() => dealer = new RegionDealer(job, job.Scored(Start), plannedTeam: 3);

    [Fact]
    public void A_sweep_gives_each_island_an_equal_part_and_each_stop_and_vehicle_to_one_island()
    {
        Region[] regions = [.. InStep().Select(order => Assert.Single(order.Regions))];

        Assert.All(regions, region => Assert.InRange(StopsOf(region).Length, 190, 210));
        Assert.Equal(Enumerable.Range(0, Stops), regions.SelectMany(StopsOf).Order());
        Assert.Distinct(regions.SelectMany(region => region.Routes.Select(route => route.Vehicle).Concat(region.SpareVehicles)));
        Assert.All(regions, region => Assert.NotEmpty(region.SpareVehicles));
    }

    [Fact]
    public void Every_two_routes_meet_in_some_sweep_if_they_are_neighbours()
    {
        var map = new RouteMap(Problem);
        HashSet<(int, int)> unmet = [.. Start.Routes.Select(route => (route.Vehicle, NearestTo(route).Vehicle))];
        for (int sweep = 0; sweep < 10; sweep++)
        {
            foreach (WorkOrder order in InStep())
            {
                HashSet<int> together = [.. order.Regions[0].Routes.Select(route => route.Vehicle)];
                unmet.RemoveWhere(pair => together.Contains(pair.Item1) && together.Contains(pair.Item2));
                dealer.Return(order.Island, Unchanged(order));
            }
        }

        Assert.Empty(unmet);

        PlannedRoute NearestTo(PlannedRoute route) =>
            Start.Routes.Where(other => other != route).OrderBy(other => Apart(route, other)).First();

        double Apart(PlannedRoute a, PlannedRoute b) =>
            double.Hypot(map.CentreOf(a).X - map.CentreOf(b).X, map.CentreOf(a).Y - map.CentreOf(b).Y);
    }

    [Fact]
    public void An_overload_lasts_into_the_next_sweep_and_only_the_relieved_routes_are_submitted()
    {
        IReadOnlyList<WorkOrder> orders = InStep();
        Region region = orders[0].Regions[0];
        Plan relieved = Reversed(region);

        Assert.Null(dealer.Return(0, [new RegionResult(Merged(region), relieved)]));
        Assert.Null(dealer.Return(1, Unchanged(orders[1])));
        ScoredPlan? submitted = dealer.Return(2, Unchanged(orders[2]));

        Assert.NotNull(submitted);
        Assert.Subset(submitted.Plan.Routes.ToHashSet(), relieved.Routes.ToHashSet());
        Assert.Null(dealer.Submit());
        IReadOnlyList<WorkOrder> next = InStep();
        Assert.Single(next.SelectMany(order => order.Regions[0].Routes), route => route.Stops.Count == 20);
        Assert.True(Assert.Single(next.Select(order => order.Penalties).Distinct())?.SellsOverload);
        Assert.Equal(0, job.Board.Refused);
    }

    [Fact]
    public void A_sweep_with_an_overload_that_could_not_be_relieved_submits_nothing()
    {
        IReadOnlyList<WorkOrder> orders = InStep();
        dealer.Return(0, [new RegionResult(Merged(orders[0].Regions[0]))]);
        dealer.Return(1, Unchanged(orders[1]));

        Assert.Null(dealer.Return(2, Unchanged(orders[2])));
        Assert.Equal(0, job.Board.Refused);
    }

    [Fact]
    public void The_price_of_overloads_rises_while_they_outlast_their_time()
    {
        List<double> prices = [];
        foreach (double cooling in (double[])[0.86, 0.88, 0.9])
        {
            IReadOnlyList<WorkOrder> orders = InStep(cooling);
            prices.Add(orders[0].Penalties.GetValueOrDefault().OverloadPrice);
            orders.ToList().ForEach(order => dealer.Return(order.Island, [new RegionResult(Merged(order.Regions[0]))]));
        }

        Assert.True(prices[0] < prices[1] && prices[1] < prices[2], string.Join(", ", prices));
    }

    [Fact]
    public void An_island_waits_briefly_for_its_team_and_then_goes_on_without_the_silent_one()
    {
        WorkOrder[] orders = [.. Enumerable.Range(0, 3).SelectMany(island => Timed(0, island))];
        dealer.Return(0, [new RegionResult(Reversed(orders[0].Regions[0]))]);
        dealer.Return(1, Unchanged(orders[1]));

        Assert.Empty(Timed(1.1, 0, 1));
        IReadOnlyList<WorkOrder> next = Timed(1.4, 0, 1);

        int[] free = [.. orders[..2].SelectMany(order => StopsOf(order.Regions[0])).Order()];
        Assert.Equal(2, next.Count);
        Assert.Equal(free, next.SelectMany(order => StopsOf(order.Regions[0])).Order());
        Assert.Subset(dealer.Submit()?.Plan.Routes.ToHashSet() ?? [], orders[2].Regions[0].Routes.ToHashSet());
    }

    [Fact]
    public void A_late_island_gets_a_short_order_that_ends_with_the_others()
    {
        WorkOrder[] orders = [.. Enumerable.Range(0, 3).SelectMany(island => Timed(0, island))];
        dealer.Return(0, Unchanged(orders[0]));
        dealer.Return(1, Unchanged(orders[1]));
        Timed(1.4, 0, 1);
        dealer.Return(2, Unchanged(orders[2]));

        Assert.Equal(0.6, Assert.Single(Timed(1.8, 2)).Seconds.GetValueOrDefault(), 1e-9);
    }

    [Fact]
    public void A_large_plan_is_swept_in_several_orders_of_small_regions_and_too_seldom_for_overloads()
    {
        FocusedJob large = Jobs.For(Jobs.Scattered(1, 4800, vans: 480, capacity: 10));
        var sweeper = new RegionDealer(large, large.Scored(Jobs.Shuffled(1, 4800, 10)), plannedTeam: 1);
        List<Region> dealt = [];
        ScoredPlan? submitted = null;
        for (int orders = 0; orders < 3; orders++)
        {
            Assert.Null(submitted);
            WorkOrder order = Assert.Single(sweeper.Deal([Jobs.Order(0) with { Ants = 1 }], team: 1, now: 0));
            dealt.AddRange(order.Regions);
            Assert.False(order.Penalties?.SellsOverload);
            submitted = sweeper.Return(0, Unchanged(order));
        }

        Assert.NotNull(submitted);
        Assert.Equal(12, dealt.Count);
        Assert.Equal(Enumerable.Range(0, 4800), dealt.SelectMany(StopsOf).Order());
        Assert.All(dealt, region => Assert.InRange(StopsOf(region).Length, 100, 800));
    }

    [Theory]
    [InlineData("a stop of another region")]
    [InlineData("a vehicle of another region")]
    [InlineData("a stop twice")]
    [InlineData("a vehicle twice")]
    [InlineData("no result")]
    public void A_result_that_oversteps_its_region_is_refused_and_changes_nothing(string fault)
    {
        IReadOnlyList<WorkOrder> orders = InStep();
        (PlannedRoute own, PlannedRoute next) = (orders[0].Regions[0].Routes[0], orders[0].Regions[0].Routes[1]);
        PlannedRoute foreign = orders[1].Regions[0].Routes[0];
        PlannedRoute[] routes = fault switch
        {
            "a stop of another region" => [own with { Stops = foreign.Stops }],
            "a vehicle of another region" => [own with { Vehicle = foreign.Vehicle }],
            "a stop twice" => [own, next with { Stops = own.Stops }],
            _ => [own, next with { Vehicle = own.Vehicle }],
        };

        dealer.Return(0, fault == "no result" ? [] : [new RegionResult(new Plan(routes))]);
        dealer.Return(1, Unchanged(orders[1]));
        ScoredPlan? submitted = dealer.Return(2, Unchanged(orders[2]));

        Assert.Equal(1, job.Board.Refused);
        Assert.Equal(Start.Routes.ToHashSet(), submitted?.Plan.Routes.ToHashSet());
    }

    [Fact]
    public void A_result_that_breaks_a_rule_other_than_the_capacity_is_refused()
    {
        FocusedJob limited = Jobs.For(Problem with { Vehicles = [.. Problem.Vehicles.Select(van => van with { MaxStops = 10 })] });
        var strict = new RegionDealer(limited, limited.Scored(Start), plannedTeam: 1);
        WorkOrder order = Assert.Single(strict.Deal([Jobs.Order(0) with { Ants = 1 }], team: 1, now: 0));

        strict.Return(0, [.. order.Regions.Select(region => new RegionResult(Merged(region)))]);

        Assert.Equal(order.Regions.Count, limited.Board.Refused);
    }

    [Fact]
    public void A_recalled_loan_cannot_be_returned()
    {
        IReadOnlyList<WorkOrder> orders = InStep();
        dealer.Recall(0);
        dealer.Return(0, [new RegionResult(Reversed(orders[0].Regions[0]))]);
        dealer.Return(1, Unchanged(orders[1]));

        Assert.Equal(Start.Routes.ToHashSet(), dealer.Return(2, Unchanged(orders[2]))?.Plan.Routes.ToHashSet());
    }

    private static int[] StopsOf(Region region) => [.. region.Routes.SelectMany(route => route.Stops), .. region.LooseStops];

    private static RegionResult[] Unchanged(WorkOrder order) =>
        [.. order.Regions.Select(region => new RegionResult(new Plan(region.Routes)))];

    private static Plan Reversed(Region region) =>
        new([.. region.Routes.Select(route => route with { Stops = [.. route.Stops.Reverse()] })]);

    /// <summary>The region with its first two routes made into one.</summary>
    private static Plan Merged(Region region) =>
        new([region.Routes[0] with { Stops = [.. region.Routes[0].Stops, .. region.Routes[1].Stops] }, .. region.Routes.Skip(2)]);

    private IReadOnlyList<WorkOrder> InStep(double cooling = 0.1) =>
        dealer.Deal(
            [
                .. Enumerable.Range(0, 3)
                .Select(island => Jobs.Order(island) with { Ants = 1, ProgressFrom = cooling, ProgressTo = cooling + 0.01 }),
            ],
            3,
            0);

    private IReadOnlyList<WorkOrder> Timed(double now, params int[] islands) =>
        dealer.Deal([.. islands.Select(island => Jobs.Order(island) with { Seconds = 1 })], 3, now);
}
