using IslandAco.Experiments.Records;
using IslandAco.Experiments.Statistics;
using IslandAco.Experiments.Summaries;

namespace IslandAco.Experiments.Tests;

public class StatisticsTests
{
    private static readonly Instance Known = new("set", "R101", "", "", Objective.Vehicles, Rounding.None) { BestKnown = new(100, 2) };

    [Fact]
    public void The_exact_p_is_the_share_of_all_sign_patterns_that_are_as_uneven()
    {
        var random = new RandomStream(1);
        for (int trial = 0; trial < 200; trial++)
        {
            double[] differences = [.. Enumerable.Range(0, random.Next(11)).Select(_ => random.Next(9) - 3.0)];
            double[] signed = [.. differences.Where(difference => difference != 0)];
            double[] ranks = [.. signed.Select(one => signed.Count(other => Math.Abs(other) < Math.Abs(one)) + ((signed.Count(other => Math.Abs(other) == Math.Abs(one)) + 1) / 2.0))];
            double Imbalance(Func<int, bool> isNegative) => Math.Abs(ranks.Select((rank, pair) => isNegative(pair) ? -rank : rank).Sum());

            double seen = Imbalance(pair => signed[pair] < 0);
            double expected = Enumerable.Range(0, 1 << ranks.Length).Average(signs => Imbalance(pair => ((signs >> pair) & 1) == 1) >= seen ? 1.0 : 0);
            Assert.Equal(expected, Wilcoxon.Test(differences).P, 12);
        }
    }

    [Fact]
    public void The_normal_approximation_takes_over_where_the_exact_test_ends()
    {
        double[] differences = [.. Enumerable.Range(1, Wilcoxon.MostExactPairs).Select(size => size % 7 < 3 ? -size : (double)size)];

        double exact = Wilcoxon.Test(differences).P;

        Assert.InRange(exact, 0.01, 0.1);
        Assert.InRange(Wilcoxon.Test([0.5, .. differences]).P / exact, 0.9, 1.1);
    }

    [Fact]
    public void Holm_multiplies_by_the_tests_left_and_keeps_the_order() =>
        Assert.Equal([0.06, 0.03, 0.06], Wilcoxon.Holm([0.04, 0.01, 0.03]).Select(p => Math.Round(p, 12)));

    [Fact]
    public void A_sample_ranks_by_vehicles_before_cost()
    {
        var sample = new Sample(Known, [RunOf(3, 90), RunOf(2, 110), RunOf(2, 130)]);

        Assert.Equal((110, 110, 20, 10, 10), (sample.Best.Cost, sample.MeanCost, sample.Spread, sample.BestGap, sample.MeanGap));
        Assert.False(sample.MatchesBestKnown);
        Assert.False(new Sample(Known, [RunOf(3, 90)]).MatchesBestKnown);
        Assert.True(new Sample(Known, [RunOf(2, 100.004)]).MatchesBestKnown);
    }

    [Fact]
    public void A_plan_that_leaves_stops_out_has_no_gap()
    {
        Run incomplete = RunOf(2, 50) with { Unassigned = 1 };

        Assert.Null(incomplete.Against(Known.BestKnown).GapPercent);
        Assert.Null(new Sample(Known, [incomplete, RunOf(2, 100)]).MeanGap);
    }

    [Fact]
    public void Stops_served_outrank_vehicles_and_vehicles_outrank_cost()
    {
        double Worse(Run run) => new Sample(Known, [run]).DifferenceFrom(new Sample(Known, [RunOf(2, 100)]));

        double[] differences = [Worse(RunOf(2, 99)), Worse(RunOf(2, 100)), Worse(RunOf(2, 9000)), Worse(RunOf(9, 1)), Worse(RunOf(1, 1) with { Unassigned = 1 })];

        Assert.Equal(0, differences[1]);
        Assert.Equal(differences.Distinct().Order(), differences);
    }

    [Theory]
    [InlineData(5, "undecided", "0.0625")]
    [InlineData(6, "a", "0.0313")]
    public void Winning_everywhere_is_significant_from_six_instances(int count, string better, string p)
    {
        Instance[] instances = [.. Enumerable.Range(0, count).Select(number => Known with { Name = $"i{number}" })];
        Run[] runs = [.. instances.SelectMany((instance, number) => new[]
        {
            RunOf(2, 100) with { Instance = instance.Name },
            RunOf(2, 101 + number) with { Instance = instance.Name, Algorithm = "b" },
        })];

        Table table = Comparisons.Of(new Results(instances, ["a", "b"], runs.Select(run => run.Key()), runs.ToDictionary(run => run.Key())));

        Assert.Equal(["a", "b", better, $"{count}", "0", "0", "0.0", p, p], Assert.Single(table.Rows));
    }

    private static Run RunOf(int vehicles, double cost) =>
        new() { Set = "set", Instance = "R101", Algorithm = "a", Objective = "vehicles", Rounding = "none", Vehicles = vehicles, Cost = cost };
}
