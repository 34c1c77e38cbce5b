using System.Globalization;
using IslandAco.Experiments.Statistics;
using static IslandAco.Experiments.Summaries.Table;

namespace IslandAco.Experiments.Summaries;

/// <summary>A paired test between every two competitors.</summary>
internal static class Comparisons
{
    // With fewer pairs than this, no outcome is significant at 5%.
    private const int LeastInstances = 6;

    public static Table Of(Results results)
    {
        bool byInstance = results.Instances.Count >= LeastInstances;
        IEnumerable<Sample> Units(string algorithm) => results.Of(results.Instances, algorithm)
            .SelectMany(sample => byInstance ? [sample] : sample.Runs.Select(run => sample with { Runs = [run] }));

        Comparison[] comparisons = [.. results.Algorithms.SelectMany((first, index) => results.Algorithms.Skip(index + 1)
            .Select(second => new Comparison(first, second, [.. Units(first).Zip(Units(second), (a, b) => a.DifferenceFrom(b))])))];
        return Table.Of(
            "Paired Wilcoxon signed-rank tests",
            (byInstance ? "A pair is an instance's two means over the seeds. " : "A pair is two runs of one instance and seed, so the verdict holds for these few instances only. ")
            + "Stops served decide first, then vehicles where they are the objective, then the relative difference in cost. The test is two-sided "
            + "and drops ties. Holm's p corrects for the number of rows, and a winner is named if it is below 0.05.",
            labels: 3,
            comparisons.Zip(Wilcoxon.Holm([.. comparisons.Select(comparison => comparison.Test.P)]), (comparison, holm) => (Pair: comparison, Holm: holm)),
            ("A", row => row.Pair.First),
            ("B", row => row.Pair.Second),
            ("Better", row => row.Holm >= 0.05 ? "undecided" : row.Pair.Test.NegativeRanks > row.Pair.Test.PositiveRanks ? row.Pair.First : row.Pair.Second),
            ("A wins", row => Figure(row.Pair.Differences.Count(difference => difference < 0), 0)),
            ("Ties", row => Figure(row.Pair.Differences.Length - row.Pair.Test.Pairs, 0)),
            ("B wins", row => Figure(row.Pair.Differences.Count(difference => difference > 0), 0)),
            ("W", row => Figure(row.Pair.Test.W, 1)),
            ("p", row => Chance(row.Pair.Test.P)),
            ("Holm's p", row => Chance(row.Holm)));
    }

    private static string Chance(double p) => p.ToString(p >= 0.001 ? "0.0000" : "0.0e0", CultureInfo.InvariantCulture);

    private sealed record Comparison(string First, string Second, double[] Differences)
    {
        public Wilcoxon Test { get; } = Wilcoxon.Test(Differences);
    }
}
