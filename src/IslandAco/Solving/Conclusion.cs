
namespace IslandAco.Solving;

/// <summary>The one way from a search's plan to a result: through the independent checker.</summary>
internal static class Conclusion
{
    /// <summary>Explanations of unassigned stops get plainer once <paramref name="patience"/> has run out; null waits for all of them.</summary>
    public static Solution Of(Problem problem, Plan plan, SearchSummary? search, IReadOnlyList<string> warnings, TimeSpan? patience)
    {
        using var timeout = new CancellationTokenSource(patience ?? Timeout.InfiniteTimeSpan);
        Solution solution = Checker.Conclude(problem, plan, timeout.Token);
        return solution.IsValid
            ? solution with { Search = search, Warnings = [.. warnings.Union(solution.Warnings)] }
            : throw new InvalidOperationException($"The checker refused the final plan: {solution.Violations[0].Detail}");
    }
}
