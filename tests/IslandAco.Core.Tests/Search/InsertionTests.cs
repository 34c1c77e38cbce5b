using IslandAco.Search;
using IslandAco.Search.Compiling;
using IslandAco.Search.Kernel;
using IslandAco.Search.Rules;

namespace IslandAco.Core.Tests.Search;

/// <summary>The kernel and the constant-time prices against the slow obvious way: try every place, and ask the checker.</summary>
public class InsertionTests
{
    private const Features Plain = Features.Capacity | Features.Windows | Features.Matrices | Features.Unreachable | Features.Fractions;

    public static TheoryData<Features> EachFeature => [.. RandomProblems.EachFeature.Where(feature => feature != Features.Pins)];

    [Theory]
    [MemberData(nameof(EachFeature))]
    public void FindsTheCheapestPlaceUnderEachRule(Features feature)
    {
        for (int seed = 0; seed < 4; seed++)
        {
            Compare<RichRules>(RandomProblems.Create(seed, 14, 3, feature | Features.Windows, (Objective)seed), seed);
        }
    }

    [Fact]
    public void FindsTheCheapestPlaceUnderMixedRules()
    {
        for (int seed = 0; seed < 150; seed++)
        {
            Compare<RichRules>(RandomProblems.Mixed(seed, 14, 3, Features.All & ~Features.Pins), seed);
        }
    }

    [Fact]
    public void FindsTheCheapestPlaceOnThePlainPathAcrossBlocks()
    {
        for (int seed = 0; seed < 12; seed++)
        {
            Problem problem = RandomProblems.Mixed(seed, 70, 6, Plain) with { Objective = Objective.Distance };
            Assert.True(Instance.Whole(problem).Features.IsPlain);
            Compare<PlainRules>(problem, seed);
        }
    }

    /// <summary>Inserts and removes at random, sometimes rolling back, and checks every insertion on every kind of kernel.</summary>
    private static void Compare<TRules>(Problem problem, int seed)
        where TRules : struct, IRouteRules<TRules>
    {
        var random = new RandomStream((ulong)seed);
        using var bench = new Workbench<TRules>(Instance.Whole(problem), random);
        InsertionFinder<TRules>[] finders = [.. Enum.GetValues<KernelKind>().Select(kind => new InsertionFinder<TRules>(bench.Editor, random, kind, 0))];
        bench.Keep();
        for (int step = 0; step < 3 * problem.Stops.Count; step++)
        {
            int stop = bench.Stops[random.Next(problem.Stops.Count)].Leader;
            if (!bench.Out.Contains(stop))
            {
                bench.Settle(bench.Take(stop, stop) && random.Chance(0.3));
                continue;
            }

            bench.Keep();
            Insertion found = finders[0].OnRoutes(stop, ArcTable.Never);
            Assert.All(finders, finder => Assert.Equal(found, finder.OnRoutes(stop, ArcTable.Never)));
            double expected = CheapestByTrial(bench, stop);

            // A shipment's search assumes that its delivery saves nothing, which needs the triangle inequality.
            bool mayMiss = bench.Stops[stop].Partner >= 0 && !problem.Profiles.Values.All(travel => travel is { UsesCoordinates: true, Costs: null });
            Assert.True(found.Cost >= expected - 1e-3 && (mayMiss || found.Cost <= expected + 1e-3), $"Seed {seed}, step {step}: found {found.Cost}, and by trial {expected}.");

            double alone = found.Cost;
            int type = finders[0].NewRoute(stop, ref alone);
            if (type >= 0 || found.Slot >= 0)
            {
                Assert.True(type >= 0 ? bench.OpenRoute(type, stop) : bench.Editor.Insert(stop, found.Slot, found.PartnerSlot));
                Assert.Equal(alone, bench.State.CostChange, 1e-3);
                bench.Settle(random.Chance(0.9));
            }
        }

        bench.Keep();
        Assert.Equal(Checker.TryScore(problem, bench.KeptPlan())?.Cost ?? double.NaN, bench.Standing.Cost, 1e-3);
    }

    private static double CheapestByTrial<TRules>(Workbench<TRules> bench, int stop)
        where TRules : struct, IRouteRules<TRules>
    {
        (Instance instance, int partner) = (bench.Instance, bench.Stops[stop].Partner);
        double least = ArcTable.Never;
        foreach (PlannedRoute route in bench.KeptPlan().Routes)
        {
            double before = Cost(route) ?? throw new InvalidOperationException("The search holds a route that the checker refuses.");
            for (int first = 0; first <= route.Stops.Count; first++)
            {
                for (int second = first; second <= (partner < 0 ? first : route.Stops.Count); second++)
                {
                    List<int> stops = [.. route.Stops];
                    stops.InsertRange(second, partner < 0 ? [] : [instance.Originals[partner]]);
                    stops.Insert(first, instance.Originals[stop]);
                    least = Math.Min(least, (Cost(route with { Stops = stops }) + bench.Stops[stop].Prize - before) ?? least);
                }
            }
        }

        return least;

        double? Cost(PlannedRoute route) => Checker.TryScore(instance.Problem, new Plan([route]))?.Cost;
    }
}
