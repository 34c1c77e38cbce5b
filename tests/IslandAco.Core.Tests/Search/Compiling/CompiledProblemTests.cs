using IslandAco.Checking;
using IslandAco.Evaluation;
using IslandAco.Search.Compiling;
using IslandAco.Search.Routes;
using static IslandAco.Core.Tests.Checking.Cases;
using static IslandAco.Core.Tests.Checking.Outcomes;

namespace IslandAco.Core.Tests.Search.Compiling;

public class CompiledProblemTests
{
    [Fact]
    public void Every_type_drives_and_pays_as_the_model_says_whether_or_not_it_shares_its_tables() =>
        Assert.All(Enumerable.Range(0, 100), seed =>
        {
            Problem problem = RandomProblems.Mixed(seed, 6, 1 + (seed % 3), Features.All & ~Features.Pins);
            var instance = Instance.Whole(problem);
            foreach ((int number, Vehicle vehicle) in problem.Vehicles.Index())
            {
                VehicleType type = instance.Types[instance.TypeOf(number)];
                (int Local, int? Place)[] places =
                [
                    (type.Start, vehicle.Start),
                    (type.End, vehicle.End),
                    .. problem.Stops.Select((stop, index) => (instance.Local(index), stop.Place)),
                ];

                foreach (var (from, to) in places.SelectMany(_ => places, (from, to) => (from, to)))
                {
                    Trip trip = new Trips(problem, vehicle.Profile).Between(from.Place, to.Place);
                    double time = trip.Duration / vehicle.SpeedFactor;
                    double cost = RouteCosts.OfDriving(problem, vehicle, trip.Distance, time, trip.Cost);
                    Assert.Equal(Math.Min(Bounds.Never, time), Math.Min(Bounds.Never, type.Time(from.Local, to.Local)), 1e-9);
                    Assert.True(!trip.IsReachable || Math.Abs(cost - type.Cost(from.Local, to.Local)) < 1e-9);
                }
            }
        });

    [Fact]
    public void A_table_gives_the_same_trips_as_working_them_out_and_each_in_its_own_direction()
    {
        Problem problem = RandomProblems.Create(1, 8, 1, Features.Unreachable | Features.CostMatrix);
        int?[] places = [3, 5, null, 0, 9, 5];
        var trips = new Trips(problem, Problem.DefaultProfile);
        using var table = new ArcTable(trips, places, new Trip(1, 2, 3), tabulate: true);
        using var onDemand = new ArcTable(trips, places, new Trip(1, 2, 3), tabulate: false);

        Assert.All(Enumerable.Range(0, 36), cell =>
        {
            (int from, int to) = Math.DivRem(cell, 6);
            Assert.Equal((onDemand[from, to], onDemand[from, to]), (table[from, to], table.Into(from, to)));
        });
    }

    [Fact]
    public void A_region_knows_only_its_own_stops_and_vehicles_whatever_was_compiled_before_it()
    {
        Problem problem = Line(8, Van, Van with { Id = "2", MaxStops = 3 }, Van with { Id = "3" });
        new Instance(problem, Enumerable.Range(0, 8), [0, 1, 2]).Dispose();

        using var region = new Instance(problem, [6, 2, 5], [2]);
        Assert.Equal([2, 5, 6], Enumerable.Range(0, 8).Where(stop => region.Local(stop) >= 0));
        Assert.Equal([0, 1, 2], region.Originals.Select(region.Local));
        Assert.Equal([2], Assert.Single(region.Types).Vehicles);
        Assert.Equal((-1, true), (region.TypeOf(1), region.Features.IsPlain));
    }

    [Fact]
    public void One_point_of_priority_outweighs_all_other_stops_and_a_prize_weighs_nothing()
    {
        Problem problem = Line(50).With(0, stop => stop with { Priority = 1 }).With(1, stop => stop with { Priority = 100, Prize = 1 });
        var instance = Instance.Whole(problem);
        double[] ranks = [.. Enumerable.Range(0, 50).Select(stop => instance.Stops[instance.Local(stop)].Rank)];

        Assert.True(ranks[0] > ranks[1..].Sum());
        Assert.Equal(0, ranks[1]);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Stops_with_near_numbers_lie_near_one_another_even_without_coordinates(bool hasCoordinates)
    {
        Problem mapped = RandomProblems.Create(1, 300, 1, Features.Fractions);
        var trips = new Trips(mapped, Problem.DefaultProfile);
        double[] cells = [.. Enumerable.Range(0, 302 * 302).Select(cell => trips.Between(cell / 302, cell % 302).Distance)];
        Problem problem = hasCoordinates ? mapped : mapped.Travelling(new() { Distances = new(302, cells) }) with { Places = [] };

        int[] given = [.. Enumerable.Range(0, 300)];
        int[] sorted = SpatialOrder.Sort(problem, given);
        Assert.Equal(given, sorted.Order());
        Assert.InRange(Length(sorted), 0, Length(given) / 3);

        double Length(int[] order) => order.Zip(order.Skip(1), (a, b) => trips.Between(a + 2, b + 2).Distance).Sum();
    }

    [Fact]
    public void Shipments_that_wait_for_one_another_each_leave_a_route_with_the_other()
    {
        Problem problem = Line(4).With(1, stop => stop with { After = 2 }).With(3, stop => stop with { After = 0 }) with
        {
            Shipments = [new(0, 1, []), new(2, 3, [])],
        };
        var instance = Instance.Whole(problem);
        Relations relations = instance.Relations!;

        Assert.Equal([instance.Local(2)], relations.FollowersOf(instance.Local(0)));
        Assert.Equal([instance.Local(0)], relations.FollowersOf(instance.Local(2)));
    }

    [Fact]
    public void A_stop_whose_predecessor_is_in_another_region_is_not_taken_for_free()
    {
        using var region = new Instance(Line(2).With(1, stop => stop with { After = 0 }), [1], [0]);
        Assert.Equal(Relation.Outside, region.Relations![0].After);
    }
}
