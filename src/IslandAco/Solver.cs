using IslandAco.Actors;
using IslandAco.Configuration;
using IslandAco.Solving;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;

namespace IslandAco;

/// <summary>Solves routing problems with ant colonies on this machine. One solver may serve many calls, also at once.</summary>
public sealed partial class Solver
{
    private readonly SolverSettings solver;
    private readonly ILogger? logger;

    /// <summary>Reads and validates the configuration.</summary>
    /// <param name="options">How to search; by default on all cores, for a time that suits the problem.</param>
    /// <exception cref="InputException">A setting is unknown or out of range, or the configuration file cannot be read.</exception>
    public Solver(SolverOptions? options = null)
        : this((options ?? new()).Resolve()) => logger = options?.Logger;

    internal Solver(Settings settings) => (Settings, solver) = (settings, SolverSettings.Read(settings));

    internal Settings Settings { get; }

    /// <summary>Searches for the best plan.</summary>
    /// <param name="problem">The problem, perhaps with a plan to start from.</param>
    /// <param name="progress">Hears of each new best plan.</param>
    /// <param name="cancellationToken">Ends the search early. The task then completes normally, with the best plan so far.</param>
    /// <returns>A plan that keeps every rule, with a reason for each stop that it leaves out.</returns>
    /// <exception cref="InputException">The problem is malformed, or has a rule that the chosen algorithm cannot handle.</exception>
    public Task<Solution> SolveAsync(Problem problem, IProgress<SolverProgress>? progress = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(problem);
        Plan? reported = null;
        return RunAsync(run => run.SolveAsync(PreparedJob.From(problem, Settings), Report, cancellationToken));

        void Report(SearchUpdate update)
        {
            if (update.Best.Plan.Routes.Count > 0 && !ReferenceEquals(reported, update.Best.Plan))
            {
                reported = update.Best.Plan;
                LogBest(logger ?? NullLogger.Instance, update.Seconds, update.Best.Score.Vehicles, update.Best.Score.Cost);
                progress?.Report(new SolverProgress(update));
            }
        }
    }

    /// <summary>Polishes a plan with 2-opt, 2-opt*, or-opt, relocate and swap, until no move helps or the time limit is reached.</summary>
    /// <param name="problem">The problem that the plan answers.</param>
    /// <param name="plan">The plan. If it breaks a rule it is repaired first, and <see cref="Solution.Warnings"/> says how.</param>
    /// <param name="cancellationToken">Ends the work early. The task then completes normally, with the plan as it stands.</param>
    /// <exception cref="InputException">The problem is malformed.</exception>
    public Task<Solution> RefineAsync(Problem problem, Plan plan, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(problem);
        ArgumentNullException.ThrowIfNull(plan);
        return RunAsync(run => run.RefineAsync(problem, plan, cancellationToken));
    }

    [LoggerMessage(LogLevel.Debug, "New best after {Seconds:F2} s: {Vehicles} vehicles, cost {Cost}")]
    private static partial void LogBest(ILogger logger, double seconds, int vehicles, double cost);

    [LoggerMessage(LogLevel.Warning, "{Warning}")]
    private static partial void LogWarning(ILogger logger, string warning);

    private async Task<Solution> RunAsync(Func<LocalRun, Task<Solution>> work)
    {
        using var run = new LocalRun(solver, new RunClock(), logger);

        // Validation and repair can take a while, and the caller may be a user interface.
        Solution solution = await Task.Run(() => work(run)).ConfigureAwait(false);
        foreach (string warning in solution.Warnings)
        {
            LogWarning(logger ?? NullLogger.Instance, warning);
        }

        return solution;
    }
}
