using IslandAco.Search.Kernel;

namespace IslandAco.Core.Tests.Search.Kernel;

public class ShortRowsTests
{
    [Fact]
    public void The_least_and_the_quantiles_are_those_of_the_sorted_row() => Assert.All(Enumerable.Range(1, 100), length =>
    {
        var random = new RandomStream((ulong)length);
        short[] row = [.. Enumerable.Range(0, length).Select(_ => (short)random.Next(200))];
        short[] sorted = [.. row.Order()];

        Assert.Equal(sorted[0], ShortRows.Least(row));
        Assert.Equal(sorted, Enumerable.Range(1, length).Select(count => ShortRows.Quantile(row, count)));
    });
}
