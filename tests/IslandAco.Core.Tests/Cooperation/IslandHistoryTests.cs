using IslandAco.Cooperation;

namespace IslandAco.Core.Tests.Cooperation;

public sealed class IslandHistoryTests
{
    private readonly IslandHistory history = new();

    [Fact]
    public void Only_a_new_best_or_an_exchange_makes_a_sample()
    {
        history.Record([Status(0, 10, 0), Status(1, 10, 0) with { Best = null }], 1);
        history.Record([Status(0, 10, 0)], 2);
        history.Record([Status(0, 10, 1)], 3);
        history.Record([Status(0, 9, 1)], 4);

        Assert.Equal([new(0, 1, 2, 10, 0, false), new(0, 3, 2, 10, 0, true), new IslandSample(0, 4, 2, 9, 0, false)], history.Samples);
    }

    [Fact]
    public void A_long_search_keeps_its_ends_its_middle_and_its_one_exchange()
    {
        for (int second = 1; second <= 10_000; second++)
        {
            history.Record([Status(0, 20_000 - second, second < 3000 ? 0 : 1)], second);
        }

        IReadOnlyList<IslandSample> samples = history.Samples;
        Assert.InRange(samples.Count, 2, IslandHistory.MostSamplesPerIsland);
        Assert.Equal((1, 10_000), (samples[0].Seconds, samples[^1].Seconds));
        Assert.InRange(samples.Zip(samples.Skip(1), (a, b) => b.Seconds - a.Seconds).Max(), 1, 1000);
        Assert.InRange(Assert.Single(samples, sample => sample.Exchanged).Seconds, 3000, 4000);
    }

    private static IslandStatus Status(int island, double cost, int exchanges) =>
        new(island, "macs", Role.Time, new Score(0, 0, 2, cost, cost, cost), 0, 0, exchanges);
}
