using IslandAco.Colonies.Ants;

namespace IslandAco.Core.Tests.Colonies.Ants;

/// <summary>What a colony reports when the job has a refiner.</summary>
public class ReportTests
{
    private const int Stops = 30;
    private static readonly Problem Town =
        RandomProblems.Create(2, Stops, 8, Features.Fractions).WithLoads(6, [.. Enumerable.Repeat(1.0, Stops)]);

    [Theory]
    [InlineData("iaco")]
    [InlineData("racs")]
    [InlineData("enacs")]
    public void It_reports_each_new_best_and_otherwise_a_tour_that_is_new_and_unlike_the_elite(string name)
    {
        AntColony plain = Rig.Start(name, Town);
        AntColony colony = Rig.Start(name, Town, "exchange.refinement=on");
        HashSet<string> variations = [];
        double record = double.PositiveInfinity;
        for (int order = 0; order < 30; order++)
        {
            colony.Begin(Rig.Order);
            Plan reported = colony.Run(Stops).Best();
            Plan best = plain.Run(Stops).Best();
            if (Cost(best) < record)
            {
                Assert.Equal(Rig.Describe(best), Rig.Describe(reported));
                record = Cost(best);
            }
            else if (Cost(reported) > record)
            {
                Assert.True(variations.Add(Rig.Describe(reported)));
                int newArcs = Sketch.ArcsOf(reported, Stops).Except(Sketch.ArcsOf(best, Stops)).Count();
                Assert.InRange(newArcs, Variation.LeastNewArcs, 2 * Stops);
            }
        }

        Assert.InRange(variations.Count, 10, 29);
        Assert.Equal(plain.Trails.Levels, colony.Trails.Levels);
    }

    [Fact]
    public void It_reports_its_best_again_if_the_coordinator_sends_a_worse_plan()
    {
        AntColony colony = Rig.Start("racs", Town, "exchange.refinement=on");
        double lost = Cost(colony.Run(3_000).Best());

        colony.Begin(Rig.Order with { Adopt = Rig.PlanOf([.. Enumerable.Range(0, Stops).Chunk(6)]) });

        Assert.Equal(lost, Cost(colony.Run(Stops).Best()));
    }

    private static double Cost(Plan plan) => Rig.ScoreOf(Town, plan).Cost;
}
