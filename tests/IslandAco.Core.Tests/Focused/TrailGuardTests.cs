using IslandAco.Colonies.Focused;
using IslandAco.Colonies.Focused.Directing;
using IslandAco.Cooperation;
using IslandAco.Core.Tests.Cooperation;
using IslandAco.Core.Tests.Focused.Directing;
using IslandAco.Evaluation;
using IslandAco.Pheromones;
using IslandAco.Search;
using IslandAco.Search.Pricing;
using IslandAco.Search.Routes;

namespace IslandAco.Core.Tests.Focused;

public class TrailGuardTests
{
    /// <summary>Four stops on a line, 1 to 4 from the depot, and vans for two stops each.</summary>
    private static readonly Problem Line = Jobs.Scattered(1, stops: 4, vans: 2, capacity: 2) with
    {
        Places = [.. Enumerable.Range(0, 5).Select(x => new Point(x, 0))],
    };

    /// <summary>It costs 14.</summary>
    private static readonly Plan Crossed = Jobs.PlanOf([0, 2], [1, 3]);

    /// <summary>It costs 12, and has two arcs that <see cref="Crossed"/> lacks.</summary>
    private static readonly Plan Nested = Jobs.PlanOf([1, 0], [2, 3]);

    [Theory]
    [InlineData(0.9, true)]
    [InlineData(1.1, false)]
    public void A_gain_must_pay_for_the_arcs_that_it_copies(double pricePerTrail, bool isAllowed)
    {
        using WorkingPlan<PlainRules> plan = Changed(Crossed, Nested);
        var guard = new TrailGuard(plan.State, TrailsOf(Nested), pricePerTrail, rewardPerTrail: 100);

        Assert.Equal(2 * pricePerTrail, guard.PenaltySince(plan.Kept), 1e-9);
        Assert.Equal(isAllowed, guard.Allows(plan.Standing, plan.Kept));
    }

    [Fact]
    public void A_gain_that_leads_away_from_the_other_plans_is_free()
    {
        using WorkingPlan<PlainRules> plan = Changed(Crossed, Nested);

        Assert.Equal(0, new TrailGuard(plan.State, TrailsOf(Crossed), 100, rewardPerTrail: 0).PenaltySince(plan.Kept));
    }

    [Theory]
    [InlineData(0.9, false)]
    [InlineData(1.1, true)]
    public void A_loss_is_allowed_if_the_reward_for_leaving_shared_arcs_pays_for_it(double rewardPerTrail, bool isAllowed)
    {
        using WorkingPlan<PlainRules> plan = Changed(Nested, Crossed);
        var guard = new TrailGuard(plan.State, TrailsOf(Nested), pricePerTrail: 100, rewardPerTrail);

        Assert.Equal(-2 * rewardPerTrail, guard.PenaltySince(plan.Kept), 1e-9);
        Assert.Equal(isAllowed, guard.Allows(plan.Standing, plan.Kept));
    }

    [Fact]
    public void Serving_more_stops_is_allowed_at_any_price()
    {
        using WorkingPlan<PlainRules> plan = Changed(Jobs.PlanOf([0, 2], [3]), Nested);

        Assert.True(new TrailGuard(plan.State, TrailsOf(Nested), 100, rewardPerTrail: 0).Allows(plan.Standing, plan.Kept));
    }

    [Theory]
    [InlineData(0, 12)]
    [InlineData(100, 14)]
    public void A_colony_takes_the_routes_of_a_donor_unless_the_guard_forbids_it(double trailPenalty, double cost)
    {
        var job = new SearchJob(Line, Searches.Configure(), ["focused"], 1, null, 1);
        WorkOrder order = Jobs.Order(0) with
        {
            Phase = Phase.Recombining,
            Ants = 200,
            Adopt = Crossed,
            Migrants = [Nested],
            Trails = [TrailsOf(Nested)],
            TrailPenalty = trailPenalty,
        };

        Plan? result = DirectRun.Carry(DirectRun.Host(job), order).Output.Best;

        Assert.Equal(cost, Checker.TryScore(Line, result ?? Plan.Empty)?.Cost);
    }

    [Fact]
    public void With_a_reward_a_colony_leaves_the_shared_arcs_for_a_dearer_plan()
    {
        Problem problem = Searches.Prepared(Jobs.Scattered(1, stops: 150, vans: 20, capacity: 10));
        var job = new SearchJob(problem, Searches.Configure("exchange.refinement=off"), ["focused"], 1, null, 60_000);
        ScoredPlan good = DirectRun.Run(job, islands: 1).Best;
        Plan other = DirectRun.Run(job with { Seed = 2, AntsPerIsland = 5000 }, islands: 1).Best.Plan;
        WorkOrder order = Jobs.Order(0) with
        {
            Phase = Phase.Recombining,
            Ants = 20_000,
            Adopt = good.Plan,
            Migrants = [other],
            Trails = [TrailsOf(good.Plan)],
            TrailPenalty = 1,
        };

        Plan unrewarded = DirectRun.Carry(DirectRun.Host(job), order).Output.Best ?? Plan.Empty;
        Plan rewarded = DirectRun.Carry(DirectRun.Host(job), order with { TrailReward = 1 }).Output.Best ?? Plan.Empty;

        Assert.True(Checker.TryScore(problem, unrewarded)?.Cost <= good.Score.Cost + 1e-6);
        Assert.True(Checker.TryScore(problem, rewarded)?.Cost > good.Score.Cost + 1e-6);
        Assert.Equal(0, Checker.TryScore(problem, rewarded)?.Unserved);
        Assert.True(Distance(rewarded, good.Plan) > Distance(unrewarded, good.Plan));
    }

    private static double Distance(Plan plan, Plan other)
    {
        var trails = new SharedTrails();
        trails.Add(plan);
        trails.Add(other);
        return trails.Diversity;
    }

    private static TrailSnapshot TrailsOf(Plan plan)
    {
        var trails = new SharedTrails();
        trails.Add(Plan.Empty);
        trails.Add(plan);
        return trails.SnapshotWithout(Plan.Empty, mostArcs: 1000);
    }

    private static WorkingPlan<PlainRules> Changed(Plan kept, Plan state)
    {
        var plan = new WorkingPlan<PlainRules>(Instance.Whole(Line), new RandomStream(1));
        plan.Load(kept.Routes, Penalties.None);
        plan.Editor.Clear(0);
        plan.Editor.Clear(1);
        Assert.True(plan.Settle(state.Routes.All(route => plan.Editor.Lay(0, [.. route.Stops.Select(plan.Instance.Local)]))));
        return plan;
    }
}
