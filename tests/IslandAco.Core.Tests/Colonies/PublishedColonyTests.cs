using IslandAco.Colonies.Ants;
using IslandAco.Cooperation;
using IslandAco.Pheromones;

namespace IslandAco.Core.Tests.Colonies;

/// <summary>What holds for every published colony.</summary>
public class PublishedColonyTests
{
    [Theory]
    [ClassData(typeof(EachPublishedColony))]
    public void Every_ant_builds_a_plan_that_the_checker_accepts_at_the_same_cost(string name)
    {
        int served = 0;
        for (int seed = 0; seed < 150; seed++)
        {
            Problem problem = Rig.Fit(name, Sketch.Random(seed, 3 + (seed % 12), 1 + (seed % 4)));
            AntColony colony = Rig.Start(name, problem, seed % 2 == 0 ? [] : ["ants.full-scan-up-to=0", "ants.candidates=3", "racs.k=3"]);
            colony.Begin(Rig.Order with { Role = seed % 3 == 0 ? Role.Vei : Role.Time });
            for (int ant = 0; ant < 25; ant++)
            {
                Score score = Rig.ScoreOf(name == "iaco" ? WithVehicleForEachStop(problem) : problem, colony.Run(1).Current.ToPlan());
                Rig.AssertClose(score.Cost, colony.Current.Cost);
            }

            served += problem.Stops.Count - Rig.ScoreOf(problem, colony.Best()).Unserved;
        }

        Assert.InRange(served, 150, int.MaxValue);
    }

    [Theory]
    [ClassData(typeof(EachPublishedColony))]
    public void It_serves_as_many_stops_as_the_optimum_on_nearly_all_tiny_problems(string name)
    {
        int matched = Enumerable.Range(0, 40).Count(seed =>
        {
            Problem problem = Rig.Fit(name, Sketch.Random(seed, 5, 2));
            return Rig.ScoreOf(problem, Rig.Start(name, problem).Run(500).Best()).Unserved == BruteForce.Solve(problem).Score.Unserved;
        });
        Assert.InRange(matched, 36, 40);
    }

    [Theory]
    [ClassData(typeof(EachPublishedColony))]
    public void The_seed_alone_decides_the_ants_however_the_run_is_cut_into_orders(string name)
    {
        Problem problem = Town(name);
        var whole = (AntColony)Rig.Start(name, problem, seed: 7).Run(200);
        var cut = (AntColony)Rig.Start(name, problem, seed: 7);
        for (int order = 0; order < 40; order++)
        {
            cut.Begin(Rig.Order with { WantsTrails = true });
            cut.Run(5).Finish();
        }

        Assert.Equal(Rig.Describe(whole.Best()), Rig.Describe(cut.Best()));
        Assert.Equal(whole.Trails.Levels, cut.Trails.Levels);
        Assert.NotEqual(whole.Trails.Levels, ((AntColony)Rig.Start(name, problem, seed: 8).Run(200)).Trails.Levels);
    }

    [Theory]
    [ClassData(typeof(EachPublishedColony))]
    public void Ants_allocate_nothing(string name)
    {
        const int Ants = 2_000;
        AntColony colony = Rig.Start(name, Town(name), "sacs.stopping-rule=off", "tacs.stopping-rule=off").Run(Ants);

        // Buffers may still grow now and then, so the least of three counts. One object for each ant would take 24 bytes.
        Assert.InRange(Enumerable.Range(0, 3).Min(_ => Allocated()), 0, Ants);

        long Allocated()
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            colony.Run(Ants);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }
    }

    [Theory]
    [ClassData(typeof(EachPublishedColony))]
    public void An_adopted_plan_always_becomes_the_elite_and_a_migrant_does_not(string name)
    {
        Problem problem = Rig.Fit(name, Sketch.Plane(1, (0, 10), (10, 10), (10, 0)));
        (Plan square, Plan partial) = (Rig.PlanOf([2, 1, 0]), Rig.PlanOf([1]));
        AntColony colony = Rig.Start(name, problem);

        colony.Begin(Rig.Order with { Adopt = partial });
        Assert.Equal("1", Rig.Describe(colony.Elite.ToPlan()));

        colony.Begin(Rig.Order with { Migrants = [square] });
        Assert.Equal("1", Rig.Describe(colony.Elite.ToPlan()));

        colony.Begin(Rig.Order with { Adopt = square });
        Assert.Equal("2 1 0", Rig.Describe(colony.Elite.ToPlan()));
    }

    [Theory]
    [ClassData(typeof(EachPublishedColony))]
    public void No_stop_is_left_out_that_an_idle_vehicle_could_serve(string name)
    {
        int tried = 0;
        for (int seed = 0; seed < 100; seed++)
        {
            Problem problem = Rig.Fit(name, Sketch.Random(seed, 6 + (seed % 10), 2 + (seed % 5)));
            Plan plan = Rig.Start(name, problem).Run(1 + (seed % 3)).Best();
            Rig.ScoreOf(problem, plan);
            IEnumerable<int> leftOut = Enumerable.Range(0, problem.Stops.Count).Except(plan.Routes.SelectMany(route => route.Stops));
            foreach (int stop in plan.Routes.Count < problem.Vehicles.Count ? leftOut : [])
            {
                Assert.Null(Checker.TryScore(problem, new Plan([.. plan.Routes, new PlannedRoute(plan.Routes.Count, [stop])])));
                tried++;
            }
        }

        Assert.NotEqual(0, tried);
    }

    [Theory]
    [ClassData(typeof(EachPublishedColony))]
    public void It_takes_in_the_trails_of_another_algorithm_on_its_own_scale(string name)
    {
        AntColony sender = Rig.Start("iaco", Town(name));
        sender.Begin(Rig.Order with { WantsTrails = true });
        TrailSnapshot snapshot = sender.Run(500).Finish().Trails!;
        TrailArc arc = snapshot.Arcs.Where(arc => arc.From >= 0 && arc.To >= 0).MaxBy(arc => arc.Strength);
        AntColony colony = Rig.Start(name, Town(name)).Run(3_000);
        (double weakest, double strongest) = (colony.Trails.Levels.Min(), colony.Trails.Levels.Max());

        colony.Begin(Rig.Order with { Trails = [snapshot], TrailBlend = 1 });

        Assert.True(strongest > weakest);
        Rig.AssertClose(weakest + (arc.Strength * (strongest - weakest)), colony.Trails[arc.From, arc.To]);
        Assert.Null(colony.Run(50).Finish().Trails);
    }

    [Theory]
    [ClassData(typeof(EachPublishedColony))]
    public void On_a_large_problem_a_call_runs_at_most_one_ant_and_all_stops_are_served(string name)
    {
        Problem problem = Rig.Fit(name, RandomProblems.Create(1, 500, 1, Features.Fractions));
        AntColony colony = Rig.Start(name, problem, "macs.cross-neighbours=3");
        for (int ants = 0; ants < 2; ants++)
        {
            int run;
            while ((run = colony.Advance(1_000, 0)) == 0)
            {
                Rig.ScoreOf(problem, colony.Best());
            }

            Assert.Equal(1, run);
        }

        Assert.Equal(0, Rig.ScoreOf(problem, colony.Best()).Unserved);
    }

    [Fact]
    public void Ants_run_even_if_each_order_brings_trails_and_is_too_short_to_take_them_in()
    {
        AntColony colony = Rig.Start("racs", RandomProblems.Create(1, 500, 1, Features.Fractions));
        WorkOrder order = Rig.Order with { Trails = [new TrailSnapshot([new TrailArc(0, 1, 1)])], TrailBlend = 0.1 };
        int ants = 0;
        for (int orders = 0; orders < 10; orders++)
        {
            colony.Begin(order);
            ants += colony.Advance(1, 0);
        }

        Assert.NotEqual(0, ants);
    }

    private static Problem WithVehicleForEachStop(Problem problem) =>
        problem with { Vehicles = [.. problem.Stops.Select(stop => problem.Vehicles[0] with { Id = stop.Id })] };

    private static Problem Town(string name) =>
        Rig.Fit(name, RandomProblems.Create(3, 20, 4, Features.Windows | Features.Capacity | Features.Fractions));
}
