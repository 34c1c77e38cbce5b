using IslandAco.Evaluation;
using IslandAco.Search;
using IslandAco.Search.Pricing;
using static IslandAco.Core.Tests.Search.Plans;

namespace IslandAco.Core.Tests.Search.Pricing;

/// <summary>Holds the rules for a special case against the rich rules, which are tested against the checker.</summary>
internal static class QuickRules
{
    public static void AssertPricesMatchRich<TRules>(Problem started, int seed, double overloadPrice)
        where TRules : struct, IRouteRules<TRules>
    {
        var penalties = new Penalties(overloadPrice, 0, 0);
        using WorkingPlan<TRules> quick = Load<TRules>(started, seed);
        using WorkingPlan<RichRules> rich = Load<RichRules>(started, seed);
        quick.State.SetPenalties(penalties);
        rich.State.SetPenalties(penalties);

        for (int step = 0; step < 40; step++)
        {
            foreach ((int stop, int slot) in quick.Out.Items.ToArray().SelectMany(_ => Slots(quick.State), (a, b) => (a, b)))
            {
                Assert.Equal(PriceOf(rich, stop, slot), PriceOf(quick, stop, slot), 1e-6);
            }

            // Both draw the same numbers, so they make the same edits for as long as they agree.
            Assert.Equal(rich.Settle(EditAtRandom(rich)), quick.Settle(EditAtRandom(quick)));
            Assert.Equal(rich.State.Cost, quick.State.Cost, 1e-6);
        }
    }

    private static double PriceOf<TRules>(WorkingPlan<TRules> plan, int stop, int slot)
        where TRules : struct, IRouteRules<TRules> =>
        Math.Min(Bounds.Never, plan.Editor.Rules.Price(stop, slot, Bounds.Never, out _));
}
