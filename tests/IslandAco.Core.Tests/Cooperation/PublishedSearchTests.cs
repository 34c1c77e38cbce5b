using IslandAco.Cooperation;
using IslandAco.Core.Tests.Colonies;

namespace IslandAco.Core.Tests.Cooperation;

/// <summary>Whole searches by the published colonies.</summary>
public class PublishedSearchTests
{
    [SharedFact]
    public void IACO_serves_every_customer_of_R101()
    {
        Problem problem = ProblemFile.Read(Repository.Shared("benchmarks/solomon/R101.txt"));
        Assert.Equal(0, Solve(problem, ["iaco"], 1, 1_000).Best.Score.Unserved);
    }

    [Theory]
    [InlineData("ring")]
    [InlineData("all")]
    [InlineData("star")]
    [InlineData("random")]
    public void Mixed_islands_report_only_valid_plans_and_idle_no_vehicle_that_could_serve_a_stop(string topology)
    {
        for (int seed = 0; seed < 12; seed++)
        {
            Problem problem = Searches.Prepared(Sketch.Random(seed, 12 + seed, 2 + (seed % 5)));
            string[] settings = [$"exchange.topology={topology}", "exchange.interval-ants=10"];
            Archipelago search = Solve(problem, ["iaco", "racs", "macs"], 4, 60, settings);
            Plan plan = search.Best.Plan;
            Assert.Equal(0, search.Refused);

            IEnumerable<int> idle = Enumerable.Range(0, problem.Vehicles.Count).Except(plan.Routes.Select(route => route.Vehicle));
            IEnumerable<int> leftOut = Enumerable.Range(0, problem.Stops.Count).Except(plan.Routes.SelectMany(route => route.Stops));
            IEnumerable<PlannedRoute> extra = idle.SelectMany(vehicle => leftOut.Select(stop => new PlannedRoute(vehicle, [stop])));
            Assert.All(extra, route => Assert.Null(Checker.TryScore(problem, new Plan([.. plan.Routes, route]))));
        }
    }

    [Fact]
    public void The_order_in_which_islands_report_does_not_change_a_search_by_iterations()
    {
        Problem problem = RandomProblems.Create(1, 40, 10, Features.Capacity | Features.Windows);
        var job = new SearchJob(problem, Searches.Configure("exchange.topology=random"), ["iaco", "racs"], 1, null, 1_000);
        Assert.Equal(Rig.Describe(DirectRun.Run(job, 4).Best.Plan), Rig.Describe(DirectRun.Run(job, 4, backwards: true).Best.Plan));
    }

    private static Archipelago Solve(Problem problem, string[] algorithms, int islands, long ants, params string[] settings) =>
        DirectRun.Run(new SearchJob(problem, Searches.Configure(settings), algorithms, 1, null, ants), islands);
}
