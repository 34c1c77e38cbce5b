using IslandAco.Colonies.Focused;
using IslandAco.Core.Tests.Cooperation;
using IslandAco.Search;
using IslandAco.Search.Compiling;
using IslandAco.Search.Kernel;
using IslandAco.Search.Rules;

namespace IslandAco.Core.Tests.Focused;

/// <summary>Tolls steer the search, and neither they nor the overloads that they allow may reach a plan.</summary>
public class TollTests
{
    /// <summary>Four stops on a line, 1 to 4 from the depot, each of half a van's load.</summary>
    private static readonly Problem Line = new()
    {
        Objective = Objective.Distance,
        Places = [.. Enumerable.Range(0, 5).Select(x => new Point(x, 0))],
        Stops = [.. Enumerable.Range(1, 4).Select(place => new Stop { Id = $"s{place}", Place = place, Delivery = [5] })],
        Vehicles = [.. Enumerable.Range(0, 2).Select(i => new Vehicle { Id = $"v{i}", Start = 0, End = 0, Capacity = [10] })],
    };

    private static readonly Tariff Selling = new(OverloadPrice: 3, RouteToll: 8, SharePerStop: 0.5);

    [Fact]
    public void Plain_rules_charge_the_tariff() => ChargesTheTariff<PlainRules>();

    [Fact]
    public void Rich_rules_charge_the_tariff() => ChargesTheTariff<RichRules>();

    [Fact]
    public void Relief_keeps_a_valid_plan_and_leaves_the_overloaded_state_as_it_was()
    {
        using var bench = new Workbench<PlainRules>(Instance.Whole(Line), new RandomStream(1));
        using InsertionFinder<PlainRules> finder = Finder(bench);
        var rebuilder = new Rebuilder<PlainRules>(bench, finder, new AbsencePrices<PlainRules>(bench, finder, new CommonPrice(1), spacing: 1));
        bench.State.SetTariff(Selling);
        Assert.True(bench.Settle(Lay(bench, 0, 1, 2) && Lay(bench, 3)));
        double cost = bench.State.Cost;

        new OverloadRelief<PlainRules>(bench, rebuilder).Offer(keepsLatest: false);

        Score? score = Checker.TryScore(Line, bench.KeptPlan());
        Assert.Equal((0, 14), (score?.Unserved, score?.Cost));
        Assert.Equal(14, bench.Kept.Standing.Cost, 1e-6);
        Assert.Equal((1, cost, Selling), (bench.State.OverloadedRoutes, bench.State.Cost, bench.State.Tariff));

        bench.Restore();
        Assert.Equal(0, bench.State.OverloadedRoutes);
        Assert.Equal(14, bench.Standing.Cost, 1e-6);
    }

    [Theory]
    [InlineData(Objective.Distance)]
    [InlineData(Objective.Vehicles)]
    public void A_full_fleet_ends_with_every_stop_served_and_no_plan_refused(Objective objective)
    {
        for (int seed = 1; seed <= 5; seed++)
        {
            Assert.Equal(0, Searches.Solve(Scattered(seed, stops: 60, vans: 6, capacity: 10) with { Objective = objective }, islands: 2).Score.Unserved);
        }
    }

    [Fact]
    public void The_first_plan_fills_each_route_with_stops_that_lie_together()
    {
        // Each route must drive out to its stops and back. Routes that each gather stops from all over cost several times that.
        Problem problem = Scattered(seed: 1, stops: 3000, vans: 400, capacity: 10);
        double radial = problem.Places.Sum(place => 2 * double.Hypot(place!.Value.X, place.Value.Y)) / 10;
        Assert.InRange(Searches.Solve(problem, ants: 1, settings: "exchange.refinement=off").Score.Cost, radial, 1.3 * radial);
    }

    private static void ChargesTheTariff<TRules>()
        where TRules : struct, IRouteRules<TRules>
    {
        using var bench = new Workbench<TRules>(Instance.Whole(Line), new RandomStream(1));
        using InsertionFinder<TRules> finder = Finder(bench);
        int first = bench.Instance.Local(0);
        Assert.True(bench.Settle(Lay(bench, 1, 2)));
        Assert.Equal(-1, finder.OnRoutes(first, ArcTable.Never).Slot);

        // The stop lies on the way, and is 5 too heavy.
        bench.State.SetTariff(Selling);
        Assert.Equal(-1, finder.OnRoutes(first, bound: 14.9).Slot);
        Insertion place = finder.OnRoutes(first, bound: 15.1);
        Assert.Equal(15, place.Cost, 1e-6);
        Assert.True(bench.Settle(bench.Editor.Insert(first, place.Slot, place.PartnerSlot) && Lay(bench, 3)));

        // The route of one stop has half the full size, and pays three quarters of the toll.
        Assert.Equal(15 + 8 + 6, bench.State.Tolls, 1e-6);
        Assert.Equal(6 + 8, bench.Standing.Cost, 1e-6);
        Assert.Equal(1, bench.State.OverloadedRoutes);
    }

    private static InsertionFinder<TRules> Finder<TRules>(Workbench<TRules> bench)
        where TRules : struct, IRouteRules<TRules> => new(bench.Editor, bench.Random, InsertionKernel.Widest, blinkRate: 0);

    private static bool Lay<TRules>(Workbench<TRules> bench, params int[] stops)
        where TRules : struct, IRouteRules<TRules> => bench.Editor.Lay(0, [.. stops.Select(bench.Instance.Local)]);

    private static Problem Scattered(int seed, int stops, int vans, double capacity)
    {
        var random = new RandomStream((ulong)seed);
        return Line with
        {
            Places = [new Point(0, 0), .. Enumerable.Range(0, stops).Select(_ => new Point(random.Next(1000) - 500, random.Next(1000) - 500))],
            Stops = [.. Enumerable.Range(1, stops).Select(place => new Stop { Id = $"s{place}", Place = place, Delivery = [1] })],
            Vehicles = [.. Enumerable.Range(0, vans).Select(i => Line.Vehicles[0] with { Id = $"v{i}", Capacity = [capacity] })],
        };
    }
}
