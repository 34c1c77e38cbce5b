using IslandAco.Checking;
using IslandAco.Configuration;
using IslandAco.Cooperation;

namespace IslandAco.Core.Tests.Cooperation;

/// <summary>Whole searches for tests.</summary>
internal static class Searches
{
    public static Settings Configure(params string[] assignments) =>
        assignments.Select(text => text.Split('=')).Aggregate(SettingsLoader.Defaults, (settings, pair) => settings.With(pair[0], pair[1]));

    public static Problem Prepared(Problem problem)
    {
        ProblemValidator.Validate(problem);
        return StartingPlanRepair.Repair(problem, _ => { });
    }

    /// <summary>The best plan of a focused search; the checker must have refused none on the way.</summary>
    public static ScoredPlan Solve(Problem problem, long ants = 3000, int islands = 1, long seed = 1, params string[] settings)
    {
        var job = new SearchJob(Prepared(problem), Configure(settings), ["focused"], seed, null, ants);
        Archipelago archipelago = DirectRun.Run(job, islands);
        Assert.Equal(0, archipelago.Refused);
        return archipelago.Best;
    }

    /// <summary>
    /// Fails unless one of twelve seeds reaches the optimum of a tiny problem. A single one misses it about once in 200 problems.
    /// </summary>
    public static void AssertReachesOptimum(Problem problem, long ants)
    {
        (Plan plan, Score optimum) = BruteForce.Solve(problem);
        IEnumerable<Score> found = Enumerable.Range(1, 12).Select(seed => Solve(problem, ants, islands: 1, seed).Score);

        // The search does not pursue the tie-breaks between plans of equal cost.
        Assert.True(
            found.Any(score => !optimum.IsBetterThan(score with { Cost = score.Cost - 1e-6 }, problem.Objective)),
            $"The optimum {Describe(plan)}, {optimum}, was not found.");
    }

    public static string Describe(Plan plan) =>
        string.Join(" | ", plan.Routes.Select(route => $"{route.Vehicle}: {string.Join(' ', route.Stops)}"));
}
