using IslandAco.Colonies.Focused.Directing;
using IslandAco.Cooperation;

namespace IslandAco.Core.Tests.Focused.Directing;

/// <summary>The coordinator's side of route exchange, with islands that the tests play.</summary>
public class RecombinationTests
{
    private const int Stops = 30;

    private static readonly Problem Problem = Jobs.Scattered(1, Stops, vans: 6, capacity: 5);

    [Fact]
    public void One_island_works_on_every_member_in_turn_with_the_others_as_donors()
    {
        var rig = new Rig(members: 4);
        WorkOrder[] orders = [.. Enumerable.Range(1, 8).Select(turn => rig.Order(0, turn / 100.0))];

        Assert.Equal([2, 2, 2, 2], orders.CountBy(order => order.Adopt ?? Plan.Empty).Select(count => count.Value));
        Assert.All(orders, order => Assert.Equal(rig.Plans.Except([order.Adopt]).ToHashSet(), [.. order.Migrants]));
        Assert.All(orders, order => Assert.Equal(Phase.Recombining, order.Phase));
    }

    [Fact]
    public void Near_the_end_only_the_best_member_gets_work()
    {
        var rig = new Rig(members: 4);

        Assert.All(Enumerable.Range(0, 3), island => Assert.Same(rig.Population.Best?.Plan, rig.Order(island, 0.99).Adopt));
    }

    [Fact]
    public void A_member_that_becomes_the_same_as_another_leaves_and_the_last_ends_the_generation()
    {
        var rig = new Rig(members: 2);
        WorkOrder best = rig.Order(0, 0.1);
        rig.Order(1, 0.1);

        rig.Answer(1, new Plan([.. best.Adopt?.Routes.Reverse() ?? []]));

        Assert.Single(rig.Population.Members);
        Assert.False(rig.Recombination.GoesOnAt(0.2));
    }

    [Fact]
    public void Two_islands_that_improve_different_routes_of_one_member_both_count()
    {
        var rig = new Rig(members: 2);
        Plan given = rig.Order(0, 0.99).Adopt ?? Plan.Empty;
        rig.Order(1, 0.99);

        rig.Answer(0, Improved(given, route: 0));
        rig.Answer(1, Improved(given, route: 1));

        double both = Cost(Improved(Improved(given, route: 0), route: 1));
        Assert.Equal(both, rig.Population.Best?.Score.Cost ?? 0, 1e-6);
        Assert.True(both < Math.Min(Cost(Improved(given, route: 0)), Cost(Improved(given, route: 1))));
    }

    [Fact]
    public void Earlier_generations_join_late_unless_there_is_nothing_else_to_do()
    {
        var rig = new Rig(members: 3, elites: 1);
        rig.Order(0, 0.4);
        Assert.Equal(3, rig.Population.Members.Count);
        rig.Order(0, 0.6);
        Assert.Equal(4, rig.Population.Members.Count);

        Assert.Single(new Rig(members: 1, elites: 1).Order(0, 0).Migrants);
    }

    [Fact]
    public void The_penalty_on_trails_rises_when_diversity_is_lost_early_and_is_gone_at_the_end()
    {
        var rig = new Rig(members: 4);
        double usual = rig.Order(0, 0.05).TrailPenalty;
        rig.Converge();
        WorkOrder guarded = rig.Order(0, 0.05);

        Assert.True(guarded.TrailPenalty > usual + 0.1, $"From {usual} to {guarded.TrailPenalty}.");
        Assert.NotEmpty(Assert.Single(guarded.Trails).Arcs);
        Assert.Empty(rig.Order(0, 0.99).Trails);
    }

    [Theory]
    [InlineData(0.1, true)]
    [InlineData(0.1, false, "exchange.trail-blend=0")]
    [InlineData(0.86, false)]
    public void Under_the_guard_any_member_but_the_best_may_become_dearer(double progress, bool mayWorsen, params string[] settings)
    {
        var rig = new Rig(members: 4, settings: settings);
        WorkOrder best = rig.Order(0, progress);
        WorkOrder second = rig.Order(1, progress);
        Plan dearer = Swaps(second.Adopt ?? Plan.Empty, route: 0).OrderBy(Cost).Last();

        rig.Answer(0, Swaps(best.Adopt ?? Plan.Empty, route: 0).OrderBy(Cost).Last());
        rig.Answer(1, dearer);

        Assert.Equal((0, second.TrailPenalty), (best.TrailReward, second.TrailReward));
        Assert.Same(best.Adopt, rig.Plans.First());
        Assert.Equal(mayWorsen, rig.Plans.Contains(dearer));
        Assert.Equal(4, rig.Plans.Count());
    }

    [Fact]
    public void A_dearer_plan_never_undoes_the_gain_of_another_island_or_loses_a_stop()
    {
        var rig = new Rig(members: 2);
        rig.Order(0, 0.1);
        Plan given = rig.Order(1, 0.1).Adopt ?? Plan.Empty;
        rig.Answer(1, new Plan([.. given.Routes.Skip(1)]));
        Assert.Contains(given, rig.Plans);

        rig.Order(0, 0.2);
        rig.Order(1, 0.15);
        Assert.Same(given, rig.Order(2, 0.3).Adopt);
        Plan improved = Improved(given, route: 0);
        rig.Answer(1, improved);
        rig.Answer(2, Swaps(given, route: 0).OrderBy(Cost).Last());
        Assert.Contains(improved, rig.Plans);
    }

    [Theory]
    [InlineData("exchange.trail-blend=0")]
    [InlineData("focused.trails=off")]
    public void Snapshots_can_be_switched_off(string setting)
    {
        var rig = new Rig(members: 4, settings: setting);
        rig.Converge();

        Assert.Empty(rig.Order(0, 0.05).Trails);
    }

    [Fact]
    public void A_long_stall_first_lifts_the_penalty_and_then_ends_the_generation()
    {
        var rig = new Rig(members: 4);
        rig.Converge();
        List<double> penalties = [];
        for (double progress = 0; progress < 1 && rig.Recombination.GoesOnAt(progress); progress += 0.01)
        {
            WorkOrder order = rig.Order(0, progress);
            penalties.Add(order.TrailPenalty);
            rig.Answer(0, order.Adopt ?? rig.Held(0));
        }

        Assert.InRange(penalties.Count, 20, 70);
        Assert.True(penalties[0] > 0);
        Assert.Equal(0, penalties[^1]);
        Assert.False(rig.Recombination.HasGained);
    }

    private static double Cost(Plan plan) => Checker.TryScore(Problem, plan)?.Cost ?? double.NaN;

    /// <summary>The plan with the best swap of two stops within one route.</summary>
    private static Plan Improved(Plan plan, int route) => Swaps(plan, route).OrderBy(Cost).First();

    private static IEnumerable<Plan> Swaps(Plan plan, int route) => Enumerable.Range(0, 25).Select(pair =>
    {
        int[] stops = [.. plan.Routes[route].Stops];
        (stops[pair / 5], stops[pair % 5]) = (stops[pair % 5], stops[pair / 5]);
        return new Plan([.. plan.Routes.Select((other, i) => i == route ? other with { Stops = stops } : other)]);
    });

    private sealed class Rig
    {
        private readonly FocusedJob job;
        private readonly IslandRecord[] islands = [.. Enumerable.Range(0, 3).Select(id => new IslandRecord(id, id, "focused"))];

        public Rig(int members, int elites = 0, params string[] settings)
        {
            job = Jobs.For(Problem, settings);
            Population = new Population(job.Board);
            ScoredPlan[] plans = [.. Enumerable.Range(0, members + elites).Select(seed => job.Scored(Jobs.Shuffled(seed, Stops, 5)))];
            Array.ForEach(plans[..members], plan => Population.Add(plan));
            Recombination = new Recombination(job, Population, plans[members..], []);
        }

        public Population Population { get; }

        public Recombination Recombination { get; }

        public IEnumerable<Plan?> Plans => Population.Members.Select(member => member.Plan.Plan);

        public Plan Held(int island) => islands[island].Held?.Plan ?? Plan.Empty;

        public WorkOrder Order(int island, double progress)
        {
            Assert.True(Recombination.GoesOnAt(progress));
            return Assert.Single(Recombination.Direct([new Draft(islands[island], Jobs.Order(island) with { ProgressFrom = progress })]));
        }

        public void Answer(int island, Plan plan)
        {
            IslandRecord record = islands[island];
            record.Held = job.Scored(plan);
            job.Assignments.Of(record)?.Receive(
                record, new IslandReport(island, 1, 1000, 1, false, new ColonyOutput(plan, null, [])), record.Held);
        }

        /// <summary>Makes each other member a slightly better copy of the best.</summary>
        public void Converge()
        {
            Member[] members = [.. Population.Members];
            for (int i = 1; i < members.Length; i++)
            {
                Population.Replace(members[i], job.Scored(Improved(members[0].Plan.Plan, route: i)));
            }
        }
    }
}
