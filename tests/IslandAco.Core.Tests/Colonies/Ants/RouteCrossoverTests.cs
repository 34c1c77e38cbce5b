using IslandAco.Colonies.Ants;
using IslandAco.Colonies.Flat;

namespace IslandAco.Core.Tests.Colonies.Ants;

public class RouteCrossoverTests
{
    [Fact]
    public void Every_child_is_a_plan_that_the_checker_accepts_at_the_same_cost_and_has_a_route_of_the_donor()
    {
        int crossed = 0;
        for (int seed = 0; seed < 200; seed++)
        {
            Problem problem = Sketch.Random(seed, 6 + (seed % 15), 1 + (seed % 6));
            var flat = FlatProblem.Of(problem);
            var crossover = new RouteCrossover(flat, new RandomStream((ulong)seed));
            var child = new Tour(flat);

            // IACO's tours may outnumber the fleet.
            Tour host = Rig.Start("iaco", problem).Run(1).Current;
            Tour donor = Rig.Start("enacs", problem).Run(1).Current;
            for (int trial = 0; trial < 5 && donor.Served > 0; trial++)
            {
                crossover.Cross(host, donor, child);
                Rig.AssertClose(Rig.ScoreOf(problem, child.ToPlan()).Cost, child.Cost);
                Assert.True(host.RouteCount > flat.Fleet || Inherits(child.ToPlan(), donor.ToPlan()));
                crossed++;
            }
        }

        Assert.InRange(crossed, 500, 1000);

        // Insertion may add stops to a route, but keeps the order of those that it has.
        static bool Inherits(Plan child, Plan donor) =>
            donor.Routes.Any(given => child.Routes.Any(route => route.Stops.Intersect(given.Stops).SequenceEqual(given.Stops)));
    }

    [Fact]
    public void A_colony_joins_the_good_half_of_its_elite_to_the_good_half_of_a_migrant()
    {
        // Two rows of stops, east and west of the depot. With no visibility and no memory, one ant is most unlikely to sort both.
        (double X, double Y)[] stops = [.. Enumerable.Range(0, 12).Select(i => ((i < 6 ? 1.0 : -1.0) * (10 + (i % 6)), 0.0))];
        Problem problem = Sketch.Plane(2, stops).WithLoads(6, [.. Enumerable.Repeat(1.0, 12)]);
        Plan goodInTheEast = Rig.PlanOf([0, 1, 2, 3, 4, 5], [11, 6, 10, 7, 9, 8]);
        Plan goodInTheWest = Rig.PlanOf([5, 0, 4, 1, 3, 2], [6, 7, 8, 9, 10, 11]);
        AntColony colony = Rig.Start("iaco", problem, "iaco.alpha=0", "iaco.beta=0");

        colony.Begin(Rig.Order with { Adopt = goodInTheEast, Migrants = [goodInTheWest] });

        Assert.Equal(60, Rig.ScoreOf(problem, colony.Run(5).Best()).Cost);
        Assert.Equal(60, colony.Elite.Cost);
    }
}
