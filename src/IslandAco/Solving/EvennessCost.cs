using System.Diagnostics;
using IslandAco.Colonies;
using IslandAco.Configuration;
using IslandAco.Cooperation;
using IslandAco.Search;

namespace IslandAco.Solving;

/// <summary>Finds what an even plan costs more than it need, by a short search from it that no longer cares for evenness.</summary>
internal static class EvennessCost
{
    /// <summary>The share of a time limit that is kept for it.</summary>
    public const double ShareOfTime = 0.05;

    private const int AntsPerStop = 200;

    /// <summary>The plan is good already, so the hottest part of a cooling is skipped.</summary>
    private const double FirstCooling = 0.5;

    /// <summary>A larger problem would take longer to prepare than there is time for.</summary>
    public static bool IsMeasuredFor(Problem problem) =>
        problem.Balance != Balance.None && !Scale.IsLarge(problem);

    /// <param name="problem">Ready for a search.</param>
    /// <param name="plan">A valid plan for it.</param>
    /// <param name="cost">That plan's cost.</param>
    /// <param name="patience">Null runs all ants.</param>
    /// <returns>Null if there was no time.</returns>
    public static double? Measure(Problem problem, Plan plan, double cost, TimeSpan? patience)
    {
        if (patience <= TimeSpan.Zero)
        {
            return null;
        }

        long started = Stopwatch.GetTimestamp();
        Problem uneven = problem with { Balance = Balance.None, UseAllVehicles = false };
        var order = new WorkOrder { Island = 0, Serial = 0, Algorithm = FocusedKind.Key, Seed = 0, Adopt = plan };
        IColony colony = ColonyCatalog.Create(uneven, SettingsLoader.Defaults, order);
        colony.Begin(order with { ProgressFrom = FirstCooling, ProgressTo = 1 });
        long most = AntsPerStop * problem.Stops.Count;
        long ants = 0;
        for (double progress = 0; progress < 1 && !colony.HasStopped;)
        {
            ants += colony.Advance(most - ants, progress);
            progress = Math.Max((double)ants / most, Stopwatch.GetElapsedTime(started) / patience ?? 0);
        }

        Score? found = colony.Finish().Best is { } best ? Checker.TryScore(uneven, best) : null;
        return Math.Max(0, cost - found?.Cost ?? 0);
    }
}
