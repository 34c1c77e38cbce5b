using IslandAco.Colonies.Focused;
using IslandAco.Core.Tests.Cooperation;
using IslandAco.Core.Tests.Focused.Directing;
using IslandAco.Core.Tests.Search;
using IslandAco.Evaluation;
using IslandAco.Search;
using IslandAco.Search.Kernel;
using IslandAco.Search.Pricing;
using IslandAco.Search.Routes;

namespace IslandAco.Core.Tests.Focused;

/// <summary>Penalties steer the search, and neither they nor the overloads that they allow may reach a plan.</summary>
public class PenaltyTests
{
    /// <summary>Four stops on a line, 1 to 4 from the depot, each of half a van's load.</summary>
    private static readonly Problem Line = new()
    {
        Objective = Objective.Distance,
        Places = [.. Enumerable.Range(0, 5).Select(x => new Point(x, 0))],
        Stops = [.. Enumerable.Range(1, 4).Select(place => new Stop { Id = $"s{place}", Place = place, Delivery = [5] })],
        Vehicles = [.. Enumerable.Range(0, 2).Select(i => new Vehicle { Id = $"v{i}", Start = 0, End = 0, Capacity = [10] })],
    };

    private static readonly Penalties Selling = new(OverloadPrice: 3, RoutePenalty: 8, SharePerStop: 0.5);

    [Fact]
    public void Plain_rules_charge_the_penalties() => ChargesThePenalties<PlainRules>();

    [Fact]
    public void Rich_rules_charge_the_penalties() => ChargesThePenalties<RichRules>();

    [Theory]
    [InlineData(0, 15)]
    [InlineData(0.4, 45)]
    public void The_price_of_an_overload_grows_with_its_size(double growth, double forFive)
    {
        var penalties = new Penalties(OverloadPrice: 3, 0, 0, growth);

        Assert.Equal(forFive, penalties.OnOverload(room: -5), 1e-9);
        Assert.Equal(5, penalties.OverloadFor(forFive), 1e-9);
        Assert.Equal(0, penalties.WithoutOverload.OverloadFor(forFive));
    }

    [Fact]
    public void Relief_keeps_a_valid_plan_and_leaves_the_overloaded_state_as_it_was()
    {
        using var plan = new WorkingPlan<PlainRules>(Instance.Whole(Line), new RandomStream(1));
        using InsertionFinder<PlainRules> finder = Finder(plan);
        var rebuilder =
            new Rebuilder<PlainRules>(plan, finder, new AbsencePrices<PlainRules>(plan, finder, new CommonPrice(1), spacing: 1));
        plan.State.SetPenalties(Selling);
        Assert.True(plan.Settle(Lay(plan, 0, 1, 2) && Lay(plan, 3)));
        double cost = plan.State.Cost;

        Assert.True(new OverloadRelief<PlainRules>(plan, rebuilder).Offer());

        Score? score = Checker.TryScore(Line, plan.KeptPlan());
        Assert.Equal((0, 14), (score?.Unserved, score?.Cost));
        Assert.Equal(14, plan.Kept.Standing.Cost, 1e-6);
        Assert.Equal((1, cost, Selling), (plan.State.OverloadedRoutes, plan.State.Cost, plan.State.Penalties));

        plan.Restore();
        Assert.Equal(0, plan.State.OverloadedRoutes);
        Assert.Equal(14, plan.Standing.Cost, 1e-6);
    }

    [Theory]
    [InlineData(Objective.Distance)]
    [InlineData(Objective.Vehicles)]
    public void A_full_fleet_ends_with_every_stop_served_and_no_plan_refused(Objective objective)
    {
        for (int seed = 1; seed <= 5; seed++)
        {
            Assert.Equal(
                0,
                Searches.Solve(
                    Jobs.Scattered(seed, stops: 60, vans: 6, capacity: 10) with { Objective = objective }, islands: 2).Score.Unserved);
        }
    }

    [Theory]
    [InlineData(200, false)]
    [InlineData(210, true)]
    public void Late_in_a_cooling_only_a_small_problem_may_leave_a_stop_out(int stops, bool locks)
    {
        Problem full = Jobs.Scattered(seed: 1, stops, vans: stops / 10, capacity: 10);
        using WorkingPlan<PlainRules> plan = Plans.Load<PlainRules>(full, Jobs.Shuffled(seed: 1, stops, routeLength: 10));
        using InsertionFinder<PlainRules> finder = Finder(plan);
        var prices = new AbsencePrices<PlainRules>(plan, finder, new CommonPrice(0.5), spacing: 1);
        prices.Review();
        prices.Reach(0.1);
        double early = prices.Of(0);

        prices.Reach(0.9);
        Assert.Equal(locks, prices.Of(0) > 1000 * early);

        prices.Unlock();
        Assert.Equal(early, prices.Of(0));
    }

    [Fact]
    public void The_first_plan_fills_each_route_with_stops_that_lie_together()
    {
        // Each route must drive out to its stops and back. Routes that each gather stops from all over cost several times that.
        Problem problem = Jobs.Scattered(seed: 1, stops: 3000, vans: 400, capacity: 10);
        double radial = problem.Places.Sum(place => 2 * double.Hypot(place!.Value.X, place.Value.Y)) / 10;
        Assert.InRange(Searches.Solve(problem, ants: 1, settings: "exchange.refinement=off").Score.Cost, radial, 1.3 * radial);
    }

    private static void ChargesThePenalties<TRules>()
        where TRules : struct, IRouteRules<TRules>
    {
        using var plan = new WorkingPlan<TRules>(Instance.Whole(Line), new RandomStream(1));
        using InsertionFinder<TRules> finder = Finder(plan);
        int first = plan.Instance.Local(0);
        Assert.True(plan.Settle(Lay(plan, 1, 2)));
        Assert.Equal(-1, finder.OnRoutes(first, Bounds.Never).Slot);

        // The stop lies on the way, and is 5 too heavy.
        plan.State.SetPenalties(Selling);
        Assert.Equal(-1, finder.OnRoutes(first, bound: 14.9).Slot);
        Insertion place = finder.OnRoutes(first, bound: 15.1);
        Assert.Equal(15, place.Cost, 1e-6);
        Assert.True(plan.Settle(plan.Editor.Insert(first, place.Slot, place.PartnerSlot) && Lay(plan, 3)));

        // The route of one stop has half the full size, and pays three quarters of the penalty.
        Assert.Equal(15 + 8 + 6, plan.State.TotalPenalty, 1e-6);
        Assert.Equal(6 + 8, plan.Standing.Cost, 1e-6);
        Assert.Equal(1, plan.State.OverloadedRoutes);
    }

    private static InsertionFinder<TRules> Finder<TRules>(WorkingPlan<TRules> plan)
        where TRules : struct, IRouteRules<TRules> => new(plan.Editor, plan.Random, InsertionKernel.Widest, blinkRate: 0);

    private static bool Lay<TRules>(WorkingPlan<TRules> plan, params int[] stops)
        where TRules : struct, IRouteRules<TRules> => plan.Editor.Lay(0, [.. stops.Select(plan.Instance.Local)]);
}
