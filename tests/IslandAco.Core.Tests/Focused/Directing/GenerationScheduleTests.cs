using IslandAco.Colonies.Focused.Directing;

namespace IslandAco.Core.Tests.Focused.Directing;

public class GenerationScheduleTests
{
    private static readonly Outlook LongRoutes =
        new() { OrderShare = 0.004, Stops = 1000, Routes = 20, Islands = 1, AntsPerIsland = 8e6, LargestTeam = 5 };
    private static readonly Outlook ShortRoutes = LongRoutes with { Routes = 100, LargestTeam = 20 };

    [Theory]
    [InlineData(2)]
    [InlineData(4)]
    public void The_number_of_plans_follows_the_budget_and_not_the_islands(int islands)
    {
        Outlook shared = LongRoutes with { Islands = islands, AntsPerIsland = LongRoutes.AntsPerIsland / islands };

        Assert.InRange(Plans(shared), Plans(LongRoutes) - (islands / 2), Plans(LongRoutes) + (islands / 2));
        Assert.True(Plans(LongRoutes) > islands);
    }

    [Fact]
    public void Long_routes_and_large_budgets_get_more_plans()
    {
        Assert.True(Plans(LongRoutes) > 2 * Plans(ShortRoutes));
        Assert.True(Plans(LongRoutes) > Plans(LongRoutes with { AntsPerIsland = 2e6 }));
    }

    [Fact]
    public void Many_islands_with_few_ants_share_plans_unless_there_are_no_regions()
    {
        Outlook many = ShortRoutes with { Islands = 8, AntsPerIsland = 450_000 };

        Assert.InRange(FreshGenerations.Next(many).TeamSize, 4, 8);
        Assert.Equal(1, FreshGenerations.Next(many with { LargestTeam = 1 }).TeamSize);
    }

    [Fact]
    public void One_route_or_no_route_exchange_means_one_long_cooling()
    {
        foreach (Outlook outlook in (Outlook[])[LongRoutes with { Routes = 1 }, LongRoutes with { MayRecombine = false }])
        {
            GenerationSchedule schedule = FreshGenerations.Next(outlook);
            Assert.Equal((1, 1, 1), (schedule.Waves, schedule.ColdAt, schedule.End));
            Assert.Equal(0, schedule.WaveAt(1));
        }
    }

    [Fact]
    public void Schedules_resemble_each_other_unless_their_plans_or_their_heat_differ()
    {
        Outlook large = ShortRoutes with { Stops = 10_000, Routes = 1000, AntsPerIsland = 2e6 };
        GenerationSchedule one = FreshGenerations.Next(large);

        Assert.True(one.Resembles(FreshGenerations.Next(large with { AntsPerIsland = 4e6 })));
        Assert.False(one.Resembles(FreshGenerations.Next(large with { AntsPerIsland = 2e5 })));
        Assert.False(FreshGenerations.Next(LongRoutes).Resembles(FreshGenerations.Next(LongRoutes with { AntsPerIsland = 16e6 })));
    }

    [Fact]
    public void Recombination_that_gained_nothing_gets_less_time()
    {
        double usual = 1 - FreshGenerations.Next(LongRoutes).ColdAt;

        Assert.Equal(usual / 2, 1 - FreshGenerations.Next(LongRoutes with { BarrenGenerations = 1 }).ColdAt, 1e-9);
    }

    [Fact]
    public void The_orders_of_each_wave_cover_its_cooling_from_start_to_end_without_a_gap()
    {
        var random = new RandomStream(1);
        for (int trial = 0; trial < 200; trial++)
        {
            double share = 1 / (1 + (300 * random.NextDouble()));
            Outlook outlook = LongRoutes with
            {
                OrderShare = share,
                AntsPerIsland = 1e8 * Math.Pow(random.NextDouble(), 4),
                Islands = 1 + random.Next(9),
            };
            GenerationSchedule schedule = FreshGenerations.Next(outlook);
            IGrouping<int, double>[] waves = [.. Enumerable.Range(0, 302)
                .Select(order => order * share)
                .Where(start => start + (share / 2) < schedule.End)
                .GroupBy(start => schedule.WaveAt(start + (share / 2)))
                .Where(wave => wave.Key < schedule.Waves)];

            Assert.Equal(Enumerable.Range(0, schedule.Waves), waves.Select(wave => wave.Key));
            foreach (IGrouping<int, double> wave in waves)
            {
                (double From, double To)[] parts = [.. wave.Select(start => schedule.CoolingOf(wave.Key, start, start + share))];
                Assert.Equal(
                    [schedule.FirstCooling, .. parts.Select(part => part.To)],
                    [.. parts.Select(part => part.From), 1],
                    (a, b) => Math.Abs(a - b) < 1e-9);
            }
        }
    }

    private static int Plans(Outlook outlook)
    {
        GenerationSchedule schedule = FreshGenerations.Next(outlook);
        return schedule.Waves * (int)Math.Ceiling((double)outlook.Islands / schedule.TeamSize);
    }
}
