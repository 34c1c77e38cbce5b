using IslandAco.Colonies.Focused.Directing;
using IslandAco.Cooperation;
using IslandAco.Core.Tests.Cooperation;

namespace IslandAco.Core.Tests.Focused.Directing;

public class VariantGenerationsTests
{
    private static readonly Outlook Ample =
        new() { OrderShare = 0.004, Stops = 1000, Routes = 100, Islands = 2, AntsPerIsland = 1e7, LargestTeam = 20 };

    private static readonly Outlook Halfway = Ample with { Start = 0.5, HasElite = true };

    [Fact]
    public void They_begin_later_on_long_routes_and_not_at_all_on_a_small_budget()
    {
        Assert.InRange(VariantGenerations.EndOfFresh(Ample), 0.4, 0.5);
        Assert.InRange(VariantGenerations.EndOfFresh(Ample with { Routes = 35 }), 0.7, 0.8);
        Assert.Equal(1, VariantGenerations.EndOfFresh(Ample with { AntsPerIsland = 1e6 }));
    }

    [Fact]
    public void They_need_an_elite_route_exchange_and_a_problem_of_middle_size()
    {
        Outlook[] unsuited =
        [
            Halfway with { HasElite = false },
            Halfway with { MayRecombine = false },
            Halfway with { Routes = 2 },
            Halfway with { Stops = 200, Routes = 20 },
            Halfway with { Stops = 2001, Routes = 200, AntsPerIsland = 1e9 },
        ];

        Assert.True(AreDue(Halfway));
        Assert.All(unsuited, outlook => Assert.False(AreDue(outlook)));
    }

    [Fact]
    public void Fresh_plans_that_converge_very_early_are_followed_by_more_fresh_plans()
    {
        Outlook early = Halfway with { Start = 0.1 };

        Assert.False(AreDue(early));
        Assert.Equal(VariantGenerations.EndOfFresh(Ample), VariantGenerations.EndOfFresh(early));
    }

    [Fact]
    public void A_barren_generation_makes_the_next_one_hotter() => Assert.True(
        VariantGenerations.Next(Halfway with { BarrenGenerations = 1 }).FirstCooling < VariantGenerations.Next(Halfway).FirstCooling);

    [Fact]
    public void Their_generations_fill_the_rest_of_the_job_and_each_has_time_to_recombine()
    {
        var random = new RandomStream(1);
        for (int trial = 0; trial < 200; trial++)
        {
            Outlook outlook = Halfway with
            {
                Start = random.NextDouble(),
                AntsPerIsland = 1e9 * Math.Pow(random.NextDouble(), 4),
                Islands = 1 + random.Next(32),
            };
            for (int generations = 1; outlook.Start < 1; generations++)
            {
                GenerationSchedule schedule = VariantGenerations.Next(outlook);
                Assert.True(outlook.Start < schedule.ColdAt && schedule.ColdAt < schedule.End);
                Assert.InRange(generations, 1, 8);
                outlook = outlook with { Start = schedule.End };
            }

            Assert.Equal(1, outlook.Start);
        }
    }

    [Fact]
    public void A_search_varies_its_best_plan_and_grafts_the_variants_back_into_it()
    {
        Problem problem = Searches.Prepared(Jobs.Scattered(1, stops: 210, vans: 40, capacity: 7));
        var job = new SearchJob(problem, Searches.Configure("exchange.refinement=off"), ["focused"], 1, null, 200_000);
        List<(WorkOrder Order, Plan Best)> seen = [];

        Archipelago done = DirectRun.Run(job, islands: 1, (order, archipelago) => seen.Add((order, archipelago.Best.Plan)));

        int first = seen.FindIndex(entry => entry.Order.Phase == Phase.Varying);
        Assert.InRange(first, seen.Count / 4, seen.Count * 3 / 4);
        Plan parent = seen[first].Best;
        WorkOrder[] later = [.. seen.Skip(first).Select(entry => entry.Order)];
        Plan[] starts = [.. later.TakeWhile(order => order.Phase == Phase.Varying).Select(order => order.Adopt).OfType<Plan>()];
        Assert.NotEmpty(starts);
        Assert.All(starts, start => Assert.Same(parent, start));

        // With no forgetting, most variants would be the parent itself, and the population would lose them as clones.
        WorkOrder grafting = later.First(order => order.Phase == Phase.Recombining);
        Assert.InRange(grafting.Migrants.Count, 3, 5);
        Assert.Contains(parent, grafting.Migrants.Append(grafting.Adopt));
        Assert.Equal(0, done.Refused);
    }

    private static bool AreDue(Outlook outlook) => VariantGenerations.NextOrFresh(outlook).Phase == Phase.Varying;
}
