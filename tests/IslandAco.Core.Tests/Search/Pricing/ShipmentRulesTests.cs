using IslandAco.Evaluation;
using IslandAco.Search;
using IslandAco.Search.Pricing;
using IslandAco.Search.Routes;
using static IslandAco.Core.Tests.Checking.Cases;
using static IslandAco.Core.Tests.Search.Plans;

namespace IslandAco.Core.Tests.Search.Pricing;

public class ShipmentRulesTests
{
    [Fact]
    public void The_quick_rules_give_every_slot_the_price_that_the_rich_rules_do() => Assert.All(Enumerable.Range(0, 30), seed =>
    {
        Features features = Features.Fractions | (seed % 2 == 0 ? Features.Windows : 0);
        Problem problem = Started(Paired(RandomProblems.Create(seed, 16, 3, features)), seed);
        Assert.True(Instance.Whole(problem).Features.IsPlainWithShipments);
        QuickRules.AssertPricesMatchRich<ShipmentRules>(problem, seed, Bounds.Never);
    });

    [Theory]
    [InlineData(new[] { 0, 1, 2, 3 }, true)]
    [InlineData(new[] { 0, 2, 3, 1 }, true)]
    [InlineData(new[] { 1, 0 }, false)]
    [InlineData(new[] { 0, 1, 2 }, false)]
    [InlineData(new[] { 2, 4, 3, 5 }, false)]
    public void A_route_holds_if_its_shipments_are_whole_in_order_and_fit(int[] route, bool holds)
    {
        using WorkingPlan<ShipmentRules> plan = Load<ShipmentRules>(Paired(Line(6)), Plan.Empty);
        Assert.Equal(holds, plan.Editor.Lay(0, [.. route.Select(plan.Instance.Local)]));
    }

    [Fact]
    public void A_stop_that_is_part_of_no_shipment_needs_the_rich_rules() =>
        Assert.False(Instance.Whole(Paired(Line(5))).Features.IsPlainWithShipments);

    /// <summary>Each even stop sends 1, 2 or 3 to the next, on vehicles that hold 4.</summary>
    private static Problem Paired(Problem problem) => problem with
    {
        Shipments = [.. Enumerable.Range(0, problem.Stops.Count / 2).Select(i => new Shipment(2 * i, (2 * i) + 1, [1 + (i % 3)]))],
        Vehicles = [.. problem.Vehicles.Select(van => van with { Capacity = [4] })],
    };
}
