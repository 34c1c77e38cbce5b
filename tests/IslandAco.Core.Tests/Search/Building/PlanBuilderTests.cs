using IslandAco.Colonies.Focused;
using IslandAco.Cooperation;
using IslandAco.Core.Tests.Cooperation;
using IslandAco.Search.Building;
using IslandAco.Search.Routes;
using static IslandAco.Core.Tests.Checking.Cases;

namespace IslandAco.Core.Tests.Search.Building;

public class PlanBuilderTests
{
    [Fact]
    public void Savings_join_the_stops_that_save_most_until_a_vehicle_is_full()
    {
        Vehicle[] vans = [.. Enumerable.Range(0, 3).Select(van => Van with { Id = $"{van}", Capacity = [2] })];
        Problem problem = At([new(10, 0), new(0, 10), new(20, 0), new(0, 20), new(30, 0)], vans).Delivering(1, 1, 1, 1, 1);

        Plan plan = Build(new SavingsBuilder(Instance.Whole(problem)));

        Assert.Equal(["0", "1 3", "2 4"], plan.Routes.Select(route => string.Join(' ', route.Stops.Order())).Order());
    }

    [Theory]
    [InlineData(60, true)]
    [InlineData(20, false)]
    public void Savings_give_a_valid_plan_however_many_vehicles_there_are(int vehicles, bool isWhole)
    {
        Problem problem = RandomProblems.Create(1, 400, 40, Features.Capacity | Features.Fractions);
        problem = problem with { Vehicles = [.. Enumerable.Range(0, vehicles).Select(van => problem.Vehicles[0] with { Id = $"{van}" })] };

        Score? score = Checker.TryScore(problem, Build(new SavingsBuilder(Instance.Whole(problem))));

        Assert.Equal(isWhole, score!.Value.Unserved == 0);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void Sectors_serve_every_stop_with_at_most_one_vehicle_more_than_the_load_needs(int seed)
    {
        Vehicle[] vans = [.. Enumerable.Range(0, 30).Select(van => Van with { Id = $"{van}", Capacity = [200] })];
        var random = new RandomStream((ulong)seed);
        Problem problem = At(Scattered(seed, 1000), vans).Delivering([.. Enumerable.Range(0, 1000).Select(_ => 1.0 + random.Next(3))]);
        Assert.True(SectorBuilder.BeatsSavingsOn(Instance.Whole(problem)));

        Score score = Assert.NotNull(Checker.TryScore(problem, Build(new SectorBuilder(Instance.Whole(problem), random))));

        Assert.Equal(0, score.Unserved);
        Assert.InRange(score.Vehicles, 1, Math.Ceiling(problem.Stops.Sum(stop => stop.Delivery[0]) / 200) + 1);
    }

    [Fact]
    public void Sectors_are_not_used_for_short_routes() =>
        Assert.False(SectorBuilder.BeatsSavingsOn(Instance.Whole(Line(3, Van with { Capacity = [2] }).Delivering(1, 1, 1))));

    [Fact]
    public void Savings_are_not_used_with_windows_or_a_matrix() => Assert.DoesNotContain(
        [Features.Windows, Features.Matrices], feature => SavingsBuilder.Suits(Instance.Whole(RandomProblems.Create(1, 9, 2, feature))));

    [Fact]
    public void Chunks_give_a_valid_plan_after_every_step_under_mixed_rules() => Assert.All(Enumerable.Range(0, 15), seed =>
    {
        Problem problem = Searches.Prepared(RandomDays.Mixed(seed, 260, 50));
        var builder = new ChunkBuilder(problem, new RandomStream(1));
        while (builder.Advance())
        {
            Assert.NotNull(Checker.TryScore(problem, builder.Result));
        }
    });

    [Fact]
    public void Chunks_keep_the_skilled_vehicles_for_the_orders_that_need_them()
    {
        Problem problem = RandomProblems.Create(1, 1000, 100, Features.Fractions);
        problem = problem with
        {
            Stops = [.. problem.Stops.Select((stop, i) => stop with { Delivery = [1], Skills = i % 8 == 0 ? ["cold"] : [] })],
            Vehicles = [.. problem.Vehicles.Select((van, i) => van with { Capacity = [25], Skills = i < 6 ? ["cold"] : [] })],
        };

        Assert.Equal(0, Checker.TryScore(problem, Build(new ChunkBuilder(problem, new RandomStream(1))))!.Value.Unserved);
    }

    [Fact]
    public void A_colony_that_is_stopped_while_it_builds_goes_on_with_its_next_order()
    {
        Problem problem = RandomProblems.Create(1, 2100, 400, Features.Capacity | Features.Pickups | Features.Fractions);
        problem = problem with { Vehicles = [.. problem.Vehicles.Select(van => van with { Capacity = [100] })] };
        var colony = new FocusedColony(problem, FocusedSettings.Read(Searches.Configure()), seed: 1);
        var order = new WorkOrder { Island = 0, Serial = 1, Algorithm = "focused", Seed = 1 };

        colony.Begin(order);
        Assert.Equal(0, colony.Advance(1, 0));
        Assert.InRange(Unserved(), 1, 2099);
        colony.Begin(order with { Serial = 2 });
        Assert.Contains(Enumerable.Range(0, 100), _ => colony.Advance(1, 1) > 0);

        Assert.Equal(0, Unserved());

        int Unserved() => Checker.TryScore(problem, colony.Finish().Best!)!.Value.Unserved;
    }

    private static Plan Build(IPlanBuilder builder)
    {
        while (builder.Advance())
        {
        }

        return builder.Result;
    }
}
