using IslandAco.Experiments.Records;
using MathNet.Numerics.Statistics;

namespace IslandAco.Experiments.Statistics;

/// <summary>One competitor's runs on one instance.</summary>
internal sealed record Sample(Instance Instance, IReadOnlyList<Run> Runs)
{
    public Run Best => Runs.OrderBy(run => (run.Unassigned, CountsVehicles ? run.Vehicles : 0, run.Cost)).First();

    public double MeanVehicles => Runs.Average(run => run.Vehicles);

    public double MeanCost => Runs.Average(run => run.Cost);

    /// <summary>The sample standard deviation of the cost; null for a single run.</summary>
    public double? Spread => Runs.Count > 1 ? Runs.Select(run => run.Cost).StandardDeviation() : null;

    /// <summary>The runs that left stops out.</summary>
    public int Incomplete => Runs.Count(run => run.Unassigned > 0);

    public double? BestGap => Best.Unassigned == 0 ? Instance.BestKnown?.GapOf(Best.Cost) : null;

    public double? MeanGap => Incomplete == 0 ? Instance.BestKnown?.GapOf(MeanCost) : null;

    public bool MatchesBestKnown => Best.Unassigned == 0 && Instance.BestKnown?.IsMatchedBy(Best.Vehicles, Best.Cost) is true;

    private bool CountsVehicles => Instance.Objective == Objective.Vehicles;

    /// <summary>
    /// Negative if this is better on average. Only the order of the sizes means anything: a difference in stops served outranks any
    /// in vehicles, where those count, and that outranks any in cost, which is relative so that large instances do not dominate.
    /// </summary>
    public double DifferenceFrom(Sample other)
    {
        double[] levels =
        [
            (MeanCost - other.MeanCost) / Math.Max(Math.Max(MeanCost, other.MeanCost), double.Epsilon),
            CountsVehicles ? MeanVehicles - other.MeanVehicles : 0,
            Runs.Average(run => run.Unassigned) - other.Runs.Average(run => run.Unassigned),
        ];
        int level = Array.FindLastIndex(levels, difference => Math.Abs(difference) > 1e-9);
        double size = level < 0 ? 0 : Math.Round(Math.Abs(levels[level]), 12);
        return level < 0 ? 0 : Math.CopySign(level + (size / (1 + size)), levels[level]);
    }
}
