using IslandAco.Colonies.Focused;
using IslandAco.Search.Routes;
using static IslandAco.Core.Tests.Checking.Cases;

namespace IslandAco.Core.Tests.Focused;

public class SeedHeatTests
{
    [Theory]
    [InlineData(new double[] { 0, 10, 20 }, new[] { 1.5, 1, 0.5 })]
    [InlineData(new double[] { 10, 10, 10, 70 }, new[] { 1.3, 1.3, 1.3, 0.4 })]
    [InlineData(new double[] { 0, 0 }, new double[] { 1, 1 })]
    public void Stops_near_the_depot_are_hotter_and_no_stop_is_frozen(double[] distances, double[] expected)
    {
        var instance = Instance.Whole(At([.. distances.Select(x => new Point(x, 0))]));
        var heat = new SeedHeat(instance);

        Assert.Equal(expected, distances.Select((_, stop) => Math.Round(heat.Of(instance.Local(stop)), 2)));
    }
}
