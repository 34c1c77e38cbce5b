using IslandAco.Evaluation;
using IslandAco.Search;
using IslandAco.Search.Pricing;
using IslandAco.Search.Routes;
using static IslandAco.Core.Tests.Checking.Cases;
using static IslandAco.Core.Tests.Search.Plans;

namespace IslandAco.Core.Tests.Search.Pricing;

public class PickupRulesTests
{
    [Theory]
    [InlineData(Bounds.Never)]
    [InlineData(3)]
    public void The_quick_rules_give_every_slot_the_price_that_the_rich_rules_do(double overloadPrice) =>
        Assert.All(Enumerable.Range(0, 20), seed =>
        {
            Features features = Features.Capacity | Features.Pickups | Features.Fractions | (seed % 2 == 0 ? Features.Windows : 0);
            Problem problem = Started(RandomProblems.Create(seed, 14, 3, features), seed);
            Assert.True(Instance.Whole(problem).Features.IsPlainWithPickups);
            QuickRules.AssertPricesMatchRich<PickupRules>(problem, seed, overloadPrice);
        });

    [Theory]
    [InlineData(new[] { 0, 1 }, true)]
    [InlineData(new[] { 1, 0 }, false)]
    public void A_pickup_fits_only_once_the_deliveries_have_made_room(int[] route, bool holds)
    {
        Problem problem = Line(2, Van with { Capacity = [10] }).Delivering(6, 0).With(1, stop => stop with { Pickup = [7] });
        using WorkingPlan<PickupRules> plan = Load<PickupRules>(problem, Plan.Empty);
        Assert.Equal(holds, plan.Editor.Lay(0, [.. route.Select(plan.Instance.Local)]));
    }
}
