using IslandAco.Core.Tests.Cooperation;
using IslandAco.Evaluation;
using IslandAco.Search;
using IslandAco.Search.Pricing;
using IslandAco.Search.Ruins;
using static IslandAco.Core.Tests.Checking.Cases;
using static IslandAco.Core.Tests.Search.Plans;

namespace IslandAco.Core.Tests.Search.Ruins;

public class EjectionTests
{
    private const double Any = 1e9;

    [Theory]
    [InlineData(900, new[] { 0, 1 })]
    [InlineData(150, new[] { 2 })]
    public void The_cheapest_stops_that_make_room_leave(double priceOfLargest, int[] expected)
    {
        Problem problem = Line(4, Van with { Capacity = [10] }).Delivering(2, 3, 5, 5);
        Assert.Equal(expected, Eject(problem, [0, 1, 2], 3, [100, 100, priceOfLargest, 0], Any));
    }

    [Fact]
    public void Nothing_leaves_that_costs_more_than_the_allowance() =>
        Assert.Empty(Eject(Line(2, Van with { Capacity = [1] }).Delivering(1, 1), [0], 1, [100, 0], allowance: 99));

    [Fact]
    public void All_the_stops_leave_that_a_long_visit_would_make_late()
    {
        Problem problem = Enumerable.Range(0, 5).Aggregate(Line(7), (line, stop) => line.Window(stop, 100, 200));
        problem = problem.Window(6, 70, 80).With(6, stop => stop with { Service = 500 });
        Assert.Equal([0, 1, 2, 3, 4], Eject(problem, [0, 1, 2, 3, 4, 5], 6, [1, 1, 1, 1, 1, 1, 0], Any));
    }

    [Theory]
    [InlineData(Features.Capacity)]
    [InlineData(Features.Shipments)]
    public void Where_only_windows_and_deliveries_bind_the_stop_then_fits(Features features)
    {
        int ejections = 0;
        foreach (int seed in Enumerable.Range(0, 30))
        {
            Problem problem = RandomProblems.Create(seed, 24, 3, features | Features.Windows | Features.Fractions);
            problem = problem with { Shipments = [.. problem.Shipments.Select(shipment => shipment with { Amount = [0] })] };
            using WorkingPlan<RichRules> plan = Load<RichRules>(Started(problem, seed), seed);
            foreach (int stop in plan.Out.Items.ToArray())
            {
                if (new Ejection<RichRules>(plan).Apply(stop, [.. plan.Stops.Select(_ => 50.0)], Any))
                {
                    ejections++;
                    Assert.NotNull(Audited(problem, Current(plan.State)));
                    int[] slots = [.. Enumerable.Range(plan.State.FirstHead, plan.State.RouteEnd), .. Routed(plan.State)];
                    Assert.Contains(slots, slot => plan.Editor.Rules.Price(stop, slot, Bounds.Never, out _) < Bounds.Never);
                }

                plan.Rollback();
            }
        }

        Assert.InRange(ejections, 30, int.MaxValue);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void A_search_serves_a_stop_that_fits_only_if_many_others_move(long seed)
    {
        // The long visit can begin only at once, and then the others have just the time to be driven in their order on the line.
        Problem problem = Enumerable.Range(1, 30).Aggregate(Line(31), (line, stop) => line.Window(stop, 0, 5310));
        problem = problem.Window(0, 10, 10).With(0, stop => stop with { Service = 5000 });
        problem = problem with { StartingPlan = Routes([.. Enumerable.Range(1, 30).Reverse()]) };
        Assert.Equal(0, Searches.Solve(problem, ants: 20_000, seed: seed).Score.Unserved);
    }

    private static int[] Eject(Problem problem, int[] route, int stop, double[] prices, double allowance)
    {
        using WorkingPlan<PlainRules> plan = Load<PlainRules>(problem, Routes(route));
        double[] localPrices = Array.ConvertAll(plan.Instance.Originals, original => prices[original]);
        bool hasEjected = new Ejection<PlainRules>(plan).Apply(plan.Instance.Local(stop), localPrices, allowance);
        Assert.Equal(hasEjected, plan.Loose.Count > 0);
        return [.. plan.Loose.Items.ToArray().Select(local => plan.Instance.Originals[local]).Order()];
    }
}
