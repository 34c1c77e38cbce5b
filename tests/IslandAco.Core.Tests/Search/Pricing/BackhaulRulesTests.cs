using IslandAco.Evaluation;
using IslandAco.Search;
using IslandAco.Search.Pricing;
using IslandAco.Search.Routes;
using static IslandAco.Core.Tests.Checking.Cases;
using static IslandAco.Core.Tests.Checking.Outcomes;
using static IslandAco.Core.Tests.Search.Plans;

namespace IslandAco.Core.Tests.Search.Pricing;

public class BackhaulRulesTests
{
    private static readonly Problem Mixed = Line(4, Van with { Capacity = [10], DeliveriesFirst = true })
        .Delivering(6, 4, 0, 0)
        .With(2, stop => stop with { Pickup = [7] })
        .With(3, stop => stop with { Pickup = [5] });

    [Theory]
    [InlineData(Bounds.Never)]
    [InlineData(3)]
    public void The_quick_rules_give_every_slot_the_price_that_the_rich_rules_do(double overloadPrice) =>
        Assert.All(Enumerable.Range(0, 20), seed =>
        {
            Problem problem = WithBackhauls(seed);
            Assert.True(Instance.Whole(problem).Features.IsPlainWithBackhauls);
            QuickRules.AssertPricesMatchRich<BackhaulRules>(problem, seed, overloadPrice);
        });

    [Theory]
    [InlineData(new[] { 0, 1, 2 }, true)]
    [InlineData(new[] { 2 }, true)]
    [InlineData(new[] { 0, 2, 1 }, false)]
    [InlineData(new[] { 0, 2, 3 }, false)]
    public void A_route_holds_if_its_pickups_come_last_and_fit_by_themselves(int[] route, bool holds)
    {
        using WorkingPlan<BackhaulRules> plan = Load<BackhaulRules>(Mixed, Plan.Empty);
        Assert.Equal(holds, plan.Editor.Lay(0, [.. route.Select(plan.Instance.Local)]));
    }

    [Fact]
    public void A_stop_that_does_both_or_neither_needs_the_rich_rules()
    {
        Assert.True(Instance.Whole(Mixed).Features.IsPlainWithBackhauls);
        Assert.False(Instance.Whole(Mixed.Delivering(6, 4, 1, 0)).Features.IsPlainWithBackhauls);
        Assert.False(Instance.Whole(Mixed.Delivering(6, 0, 0, 0)).Features.IsPlainWithBackhauls);
        Assert.False(Instance.Whole(Mixed.WithVehicle(0, van => van with { MaxDistance = 99 })).Features.IsPlainWithBackhauls);
    }

    private static Problem WithBackhauls(int seed)
    {
        Problem drawn = RandomProblems.Create(seed, 14, 3, Features.Capacity | Features.Fractions | (seed % 2 == 0 ? Features.Windows : 0));
        Problem problem = drawn.WithAll(stop => stop.Place % 2 == 0 ? stop with { Pickup = stop.Delivery, Delivery = [] } : stop);
        Vehicle[] fleet = [.. drawn.Vehicles.Select(van => van with { DeliveriesFirst = true, Capacity = [12] })];
        return Started(problem with { Vehicles = fleet }, seed);
    }
}
