using IslandAco.Colonies.Flat;
using static IslandAco.Core.Tests.Colonies.Sketch;

namespace IslandAco.Core.Tests.Colonies.Flat;

public class FlatProblemTests
{
    [Fact]
    public void The_price_of_a_route_is_the_checkers_and_no_valid_route_is_ruled_out_beforehand()
    {
        int valid = 0;
        for (int seed = 0; seed < 2_000; seed++)
        {
            Problem problem = Sketch.Random(seed, 5, 1);
            Plan plan = RandomProblems.AnyPlan(problem, seed, 0.6);
            int[] route = [.. plan.Routes.SelectMany(planned => planned.Stops)];
            var flat = FlatProblem.Of(problem);
            double price = new FlatPricer(flat).Price(0, route);
            if (Checker.TryScore(problem, plan) is not { } score)
            {
                Assert.Equal((seed, double.PositiveInfinity), (seed, price));
                continue;
            }

            valid++;
            Rig.AssertClose(score.Cost, price);
            Assert.All(route.Prepend(flat.Depot).Zip(route), arc => Assert.True(flat.CanFollow(arc.First, arc.Second)));
        }

        Assert.InRange(valid, 400, 1_600);
    }

    [Fact]
    public void Successors_come_nearest_first_and_leave_out_what_cannot_follow()
    {
        // B cannot be left before 22, and C is 6 further.
        var flat = FlatProblem.Of(Kite().WithWindows((0, 40), (20, 50), (0, 27)));
        Assert.Equal([A, B], flat.Successors.Of(C, 5).ToArray());
        Assert.Equal([A], flat.Successors.Of(B, 5).ToArray());
    }

    [Fact]
    public void The_shortest_way_home_may_lead_through_other_stops()
    {
        var flat = FlatProblem.Of(Matrix(1, [0, 1, 1], [50, 0, 2], [3, 9, 0]).WithStops((stop, _) => stop with { Service = 4 }));
        Assert.Equal([2 + 4 + 3, 3], flat.TimeHome[..2]);
    }
}
