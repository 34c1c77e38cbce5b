using IslandAco.Experiments.Records;

namespace IslandAco.Experiments.Summaries;

/// <summary>Plots, for each class, how far the competitors' mean plans are from the best as their budget is spent.</summary>
/// <param name="results">The runs.</param>
/// <param name="traceOf">Gives a run's trace.</param>
/// <param name="byAnts">Whether the budget is counted in ants rather than seconds.</param>
internal sealed class ConvergencePlots(Results results, Func<Run, IReadOnlyList<TraceRow>> traceOf, bool byAnts)
{
    private const int Steps = 120;

    public IEnumerable<Plot> All() => results.Classes.SelectMany(Of).Where(plot => plot.Curves.Any(curve => curve.Points.Count > 0));

    private IEnumerable<Plot> Of(IGrouping<string, Instance> members)
    {
        bool known = members.All(instance => instance.BestKnown is not null);
        string reference = known ? "best known" : "best found";
        var targets = members.ToDictionary(instance => instance, instance => instance.BestKnown is { } best && known ? best : BestFound(instance));
        Trace[][] traces = [.. results.Algorithms.Select(algorithm => results.Of(members, algorithm)
            .SelectMany(sample => sample.Runs.Select(run => TraceOf(run, targets[sample.Instance])))
            .Where(trace => trace.Rows.Length > 0)
            .ToArray())];

        yield return Draw(members.Key, "cost", $"% above the {reference} cost", traces, (row, best) => best.Cost > 0 ? best.GapOf(row.Cost) : 0);
        if (members.All(instance => instance.Objective == Objective.Vehicles))
        {
            yield return Draw(members.Key, "vehicles", $"vehicles above the {reference}", traces, (row, best) => row.Vehicles - (best.Vehicles ?? 0));
        }
    }

    private BestKnown BestFound(Instance instance)
    {
        Run best = new Statistics.Sample(instance, [.. results.Algorithms.SelectMany(algorithm => results.Of(instance, algorithm).Runs)]).Best;
        return new BestKnown(best.Cost, best.Vehicles);
    }

    // Early plans that serve fewer stops than the last are cheap for the wrong reason. With prizes, every plan is comparable.
    private Trace TraceOf(Run run, BestKnown target)
    {
        IReadOnlyList<TraceRow> rows = traceOf(run);
        int settled = rows is [.., var last] && last.Unassigned == run.Unassigned ? run.Unassigned : int.MaxValue;
        return new Trace([.. rows.Where(row => row.Unassigned <= settled)], byAnts ? run.Ants : run.Seconds, target);
    }

    private Plot Draw(string name, string subject, string up, Trace[][] traces, Func<TraceRow, BestKnown, double> excess)
    {
        double Spent(TraceRow row) => byAnts ? Math.Max(1, row.Ants) : Math.Max(0.001, row.Seconds);
        Point[] Mean(Trace[] runs)
        {
            // A mean exists from the moment when every run has a plan.
            double start = runs.Max(run => Spent(run.Rows[0]));
            double end = Math.Max(start, runs.Max(run => Math.Max(run.End, Spent(run.Rows[^1]))));
            return [.. Enumerable.Range(0, Steps + 1)
                .Select(step => step == Steps ? end : start * Math.Pow(end / start, (double)step / Steps))
                .Select(spent => new Point(spent, runs.Average(run => excess(run.Rows.Last(row => Spent(row) <= spent), run.Target))))];
        }

        return new Plot($"{name} {subject}", byAnts ? "ants" : "seconds", up, [.. results.Algorithms.Zip(traces, (algorithm, runs) => new Curve(algorithm, runs.Length > 0 ? Mean(runs) : []))]);
    }

    private sealed record Trace(TraceRow[] Rows, double End, BestKnown Target);
}
