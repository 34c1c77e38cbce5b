using IslandAco.Actors;
using IslandAco.Checking;
using IslandAco.Configuration;
using IslandAco.Cooperation;
using Microsoft.Extensions.Logging;

namespace IslandAco.Solving;

/// <summary>One solve or refinement on this machine. Make it early: its actors start up in the background.</summary>
internal sealed class LocalRun(SolverSettings settings, RunClock clock, ILogger? logger) : IDisposable
{
    private readonly LocalSystem system = new(settings.Threads, logger);

    public async Task<Solution> SolveAsync(PreparedJob job, Action<SearchUpdate>? onUpdate, CancellationToken cancellation)
    {
        (SearchJob search, double loaded) = (job.Search, clock.Seconds);

        // A limit that the user gave covers everything; a default one is all for the search.
        double? limit = settings.Seconds ?? (loaded + search.Seconds);
        search = search with { Seconds = limit is { } end ? clock.SearchEnd(end, search.Problem) : null };
        int islands = job.IslandsFor(settings.Threads);
        SearchUpdate last = await system.SearchAsync(search, islands, clock, onUpdate, cancellation).ConfigureAwait(false);
        var summary = new SearchSummary(search.Algorithms, islands, search.Seed, last.Ants, loaded, last.Seconds - loaded, last.Convergence);
        return Conclusion.Of(search.Problem, last.Best.Plan, summary, job.Warnings, clock.Patience(limit, cancellation));
    }

    public async Task<Solution> RefineAsync(Problem problem, Plan plan, CancellationToken cancellation)
    {
        ProblemValidator.Validate(problem with { StartingPlan = null });
        List<string> warnings = [];
        problem = StartingPlanRepair.Repair(problem with { StartingPlan = plan }, warnings.Add);
        double? seconds = settings.Seconds is { } limit ? clock.SearchEnd(limit, problem) - clock.Seconds : null;
        var request = new RefineRequest(problem.StartingPlan ?? Plan.Empty, seconds);
        Plan refined = await system.RefineAsync(problem, request, cancellation).ConfigureAwait(false);
        return Conclusion.Of(problem, refined, search: null, warnings, clock.Patience(settings.Seconds, cancellation));
    }

    public void Dispose() => system.Dispose();
}
