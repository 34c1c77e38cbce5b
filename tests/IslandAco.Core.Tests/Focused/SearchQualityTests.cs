using System.Globalization;
using IslandAco.Cooperation;
using IslandAco.Core.Tests.Cooperation;
using Xunit.Abstractions;

namespace IslandAco.Core.Tests.Focused;

/// <summary>
/// Seeded runs with a budget of ants, held against the best known costs. They notice a search that has become worse while its plans stay
/// valid. Each limit lies above the results of three seeds; docs/architecture.md says how to judge a failure.
/// </summary>
[Trait("Category", "Quality")]
public class SearchQualityTests(ITestOutputHelper output)
{
    /// <summary>In percent. With no grafts the gain is about 0.</summary>
    private const double LeastGraftGain = 0.8;

    // One population's gain varies by a point with its seeds, so the mean of several is judged.
    private const int Populations = 3;
    private const int Members = 5;

    private static readonly Dictionary<string, Suite> Suites = new()
    {
        ["short routes"] =
            new(["homberger/R1_2_2.txt", "homberger/R1_2_3.txt", "homberger/RC1_2_2.txt", "homberger/RC1_2_3.txt"], Ants: 300_000),
        ["long routes"] =
            new(["homberger/R2_4_2.txt", "homberger/R2_4_3.txt", "homberger/RC2_4_2.txt", "homberger/RC2_4_3.txt"], Ants: 400_000),
        ["shipments"] = new(["li-lim/lr110.txt", "li-lim/lr205.txt", "li-lim/lrc108.txt", "li-lim/lrc207.txt"], Ants: 6_000),
        ["mixed fleets"] = new(["rich/hfvrp/X101-FSMFD.vrp", "rich/hfvrp/X110-HD.vrp", "rich/sdvrptw/PR04.vrp"], Ants: 200_000),
    };

    [SharedTheory]
    [InlineData("short routes", 1, 0.9)]
    [InlineData("short routes", 8, 0.9)]
    [InlineData("long routes", 1, 0.8)]
    [InlineData("long routes", 8, 0.8)]
    [InlineData("shipments", 2, 0.3)]
    [InlineData("mixed fleets", 2, 2.4)]
    public void The_mean_gap_stays_below_its_limit(string kind, int islands, double mostPercent)
    {
        Suite suite = Suites[kind];
        double gap = suite.Files.Average(file =>
        {
            (Problem problem, double bestKnown) = Read(file);
            Score score = Searches.Solve(problem, suite.Ants / islands, islands, Seed).Score;
            Assert.Equal(0, score.Unserved);
            return Percent(score.Cost, bestKnown);
        });

        output.WriteLine($"The mean gap is {gap:F2}%.");
        Assert.InRange(gap, -0.01, mostPercent);
    }

    /// <summary>The same ants with the plan itself as the donor are the control, since they too would improve it a little.</summary>
    [SharedTheory]
    [InlineData("homberger/R1_4_2.txt", 20_000)]
    [InlineData("homberger/R2_4_2.txt", 20_000)]
    [InlineData("hard/LR1_10_2.txt", 6_000)]
    [InlineData("rich/mdvrptw/PR11A.vrp", 20_000)]
    [InlineData("rich/hfvrp/X101-FSMFD.vrp", 20_000)]
    public void Grafts_from_other_plans_gain_more_than_the_same_ants_without_them(string file, int ants)
    {
        Problem problem = Searches.Prepared(ProblemFile.Read(Repository.Shared($"benchmarks/{file}")));
        problem = problem.Objective == Objective.Vehicles ? problem with { Objective = Objective.Distance } : problem;

        double gain = Enumerable.Range(0, Populations).Average(population => GraftGain(problem, ants, Seed + (Members * population)));

        output.WriteLine($"Grafts gained {gain:F2}%.");
        Assert.InRange(gain, LeastGraftGain, 100);
    }

    private static double GraftGain(Problem problem, int ants, int seed)
    {
        ScoredPlan[] plans =
            [.. Enumerable.Range(0, Members).Select(k => Searches.Solve(problem, ants, 1, seed + k, "exchange.route-exchange=off"))];
        Plan worst = plans.OrderBy(plan => plan.Score.Cost).Last().Plan;
        return Percent(Recombined([worst]), Recombined([.. plans.Select(plan => plan.Plan).Except([worst])]));

        double Recombined(Plan[] donors)
        {
            var job = new SearchJob(problem, Searches.Configure(), ["focused"], seed, null, ants);
            var order = new WorkOrder { Island = 0, Serial = 1, Algorithm = "focused", Seed = 1, Ants = ants };
            order = order with { Phase = Phase.Recombining, Adopt = worst, Migrants = donors };
            return Checker.Check(problem, DirectRun.Carry(DirectRun.Host(job), order).Output.Best ?? Plan.Empty).Cost;
        }
    }

    private static int Seed => int.Parse(Environment.GetEnvironmentVariable("ISLANDACO_QUALITY_SEED") ?? "1", CultureInfo.InvariantCulture);

    private static double Percent(double cost, double reference) => 100 * ((cost / reference) - 1);

    /// <summary>Gehring and Homberger's files are solved for distance, so that a vehicle more or less does not decide the gap.</summary>
    private static (Problem Problem, double BestKnown) Read(string file)
    {
        Problem problem = ProblemFile.Read(Repository.Shared($"benchmarks/{file}"));
        bool byDistance = file.StartsWith("homberger", StringComparison.Ordinal);
        double bestKnown = File.ReadLines(Repository.Shared("benchmarks/best-known.csv"))
            .Select(line => line.Split(','))
            .Where(cells => cells[2] == file && (!byDistance || cells[3] == "distance"))
            .Min(cells => double.Parse(cells[6], CultureInfo.InvariantCulture));
        return (byDistance ? problem with { Objective = Objective.Distance, Rounding = Rounding.Dimacs } : problem, bestKnown);
    }

    private sealed record Suite(string[] Files, long Ants);
}
