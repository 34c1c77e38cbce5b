using IslandAco.Evaluation;
using IslandAco.Search;
using IslandAco.Search.Compiling;
using IslandAco.Search.Kernel;
using IslandAco.Search.Pricing;
using static IslandAco.Core.Tests.Checking.Cases;
using static IslandAco.Core.Tests.Checking.Outcomes;
using static IslandAco.Core.Tests.Search.Plans;

namespace IslandAco.Core.Tests.Search;

/// <summary>The finder's sieves against pricing every slot, where their 16 bits are under strain.</summary>
public class InsertionFinderTests
{
    private const Features Usual = Features.Capacity | Features.Windows | Features.Fractions;

    private static readonly Dictionary<string, Func<Problem, Problem>> Strains = new()
    {
        ["Unix time in milliseconds"] = problem => Shifted(problem, 1.8e12),
        ["a closing that stands for never"] = problem => problem.Window(0, 0, 1e12).Window(1, 0, 4e9),
        ["one stop far away"] = problem => problem.With(0, stop => stop with { Windows = [] }) with
        {
            Places = [.. problem.Places.Select((place, i) => i == problem.Stops[0].Place ? new Point(1e8, 0) : place)],
        },
        ["one load that dwarfs the rest"] = problem => problem.With(0, stop => stop with { Delivery = [1e12] }),
        ["tiny distances"] = problem => problem.Travelling(new() { Detour = 1e-6, Speed = 1e-6 }),
    };

    public static TheoryData<string> EachStrain => [.. Strains.Keys];

    [Theory]
    [MemberData(nameof(EachStrain))]
    public void Extreme_values_hide_no_place(string strain) => Assert.All(Enumerable.Range(0, 4), seed =>
        Fill(Strains[strain](RandomProblems.Create(seed, 50, 6, Usual)), Penalties.None, compareEvery: 1));

    [Fact]
    public void Overloads_that_are_for_sale_are_found_wherever_they_pay() => Assert.All(Enumerable.Range(0, 6), seed =>
    {
        Problem drawn = RandomProblems.Create(seed, 50, 5, Features.Capacity | Features.Fractions);
        Problem problem = drawn with { Vehicles = [.. drawn.Vehicles.Select(van => van with { Capacity = [30] })] };
        Fill(problem, new Penalties(OverloadPrice: 0.2 + seed, 0, 0, OverloadGrowth: 0.1 * (seed % 2)), compareEvery: 1);
    });

    [Fact]
    public void A_problem_too_large_for_tables_hides_none_either() =>
        Fill(RandomProblems.Create(1, ArcTables.LargestTable + 50, 60, Usual), Penalties.None, compareEvery: 25);

    [Fact]
    public void Nothing_is_found_at_the_bound_or_above_it()
    {
        using WorkingPlan<PlainRules> plan = Load<PlainRules>(Line(2), Routes([0]));
        using var finder = new InsertionFinder<PlainRules>(plan.Editor, plan.Random, InsertionKernel.Widest, blinkRate: 0);
        Assert.Equal(-1, finder.OnRoutes(plan.Instance.Local(1), bound: 20).Slot);
        Assert.Equal(20, finder.OnRoutes(plan.Instance.Local(1), bound: 20.001).Cost);
    }

    [Fact]
    public void A_new_route_goes_to_the_cheapest_type_that_has_a_vehicle_to_spare()
    {
        Problem problem = Line(2, Van with { FixedCost = 9 }, Van with { Id = "2", FixedCost = 1 }, Van with { Id = "3", FixedCost = 5 });
        using WorkingPlan<RichRules> plan = Load<RichRules>(problem.Under(Objective.Cost), new Plan([new(1, [0])]));
        using var finder = new InsertionFinder<RichRules>(plan.Editor, plan.Random, InsertionKernel.Widest, blinkRate: 0);

        double cost = Bounds.Never;
        Assert.Equal((plan.Instance.TypeOf(2), 45), (finder.NewRoute(plan.Instance.Local(1), ref cost), cost));
        Assert.Equal(-1, finder.NewRoute(plan.Instance.Local(1), ref cost));
    }

    private static Problem Shifted(Problem problem, double by) =>
        problem.WithAll(stop => stop with { Windows = [.. stop.Windows.Select(it => new TimeWindow(it.Open + by, it.Close + by))] });

    /// <summary>Opens a route on every vehicle, and then puts each other stop where the finder says.</summary>
    private static void Fill(Problem problem, Penalties penalties, int compareEvery)
    {
        using WorkingPlan<PlainRules> plan = Load<PlainRules>(problem, Plan.Empty);
        using var finder = new InsertionFinder<PlainRules>(plan.Editor, plan.Random, InsertionKernel.Widest, blinkRate: 0);
        plan.State.SetPenalties(penalties);
        foreach ((int count, int stop) in Enumerable.Range(0, problem.Stops.Count).Select(plan.Instance.Local).Index())
        {
            if (plan.State.Spare[0] > 0)
            {
                plan.Settle(plan.OpenRoute(0, stop));
                continue;
            }

            Insertion found = finder.OnRoutes(stop, Bounds.Never);
            if (count % compareEvery == 0)
            {
                double least = Slots(plan.State).Min(slot => plan.Editor.Rules.Price(stop, slot, Bounds.Never, out _));
                Assert.Equal(Math.Min(least, Bounds.Never), found.Cost, 1e-9 * Math.Min(1, Math.Abs(least)));
            }

            Assert.True(found.Slot < 0 || plan.Settle(plan.Editor.Insert(stop, found.Slot, found.PartnerSlot)));
        }

        Assert.InRange(plan.Out.Count, 0, problem.Stops.Count / 2);
    }
}
