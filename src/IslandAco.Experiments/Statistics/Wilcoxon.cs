using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace IslandAco.Experiments.Statistics;

/// <summary>Wilcoxon's signed-rank test (1945), two-sided. Zero differences are dropped, and tied ones share their mean rank.</summary>
/// <param name="Pairs">The differences that are not zero.</param>
/// <param name="NegativeRanks">The sum of the ranks of the negative ones.</param>
/// <param name="PositiveRanks">The sum of the ranks of the positive ones.</param>
/// <param name="P">The chance of sums at least this uneven, if each sign were a coin's toss.</param>
internal sealed record Wilcoxon(int Pairs, double NegativeRanks, double PositiveRanks, double P)
{
    /// <summary>Up to here the distribution is counted out, ties included. Its cost grows with the cube of the pairs.</summary>
    public const int MostExactPairs = 300;

    public double W => Math.Min(NegativeRanks, PositiveRanks);

    public static Wilcoxon Test(IEnumerable<double> differences)
    {
        double[] signed = [.. differences.Where(difference => difference != 0)];
        double[] ranks = signed.Select(Math.Abs).Ranks(RankDefinition.Average);
        double negative = ranks.Where((_, pair) => signed[pair] < 0).Sum();
        double positive = ranks.Sum() - negative;
        double smaller = Math.Min(negative, positive);
        double tail = ranks.Length <= MostExactPairs
            ? ExactTail(ranks, smaller)
            : Normal.CDF(ranks.Sum() / 2, Math.Sqrt(ranks.Sum(rank => rank * rank) / 4), smaller);
        return new Wilcoxon(ranks.Length, negative, positive, Math.Min(1, 2 * tail));
    }

    /// <summary>Holm's (1979) correction of several tests' p-values, in their given order.</summary>
    public static double[] Holm(IReadOnlyList<double> values)
    {
        double[] corrected = new double[values.Count];
        double floor = 0;
        foreach ((int rank, (int test, double p)) in values.Index().OrderBy(entry => entry.Item).Index())
        {
            corrected[test] = floor = Math.Clamp((values.Count - rank) * p, floor, 1);
        }

        return corrected;
    }

    // Mean ranks are whole or halves, so twice a sum of them is an index.
    private static double ExactTail(double[] ranks, double sum)
    {
        double[] chances = new double[(int)(2 * sum) + 1];
        chances[0] = 1;
        foreach (int step in ranks.Select(rank => (int)(2 * rank)))
        {
            for (int total = chances.Length - 1; total >= 0; total--)
            {
                chances[total] = (chances[total] + (total >= step ? chances[total - step] : 0)) / 2;
            }
        }

        return chances.Sum();
    }
}
