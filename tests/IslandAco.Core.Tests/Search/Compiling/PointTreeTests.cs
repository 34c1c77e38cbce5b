using IslandAco.Search.Compiling;
using static IslandAco.Core.Tests.Checking.Cases;

namespace IslandAco.Core.Tests.Search.Compiling;

public class PointTreeTests
{
    [Theory]
    [InlineData(3, 0, 0)]
    [InlineData(300, 0, 0)]
    [InlineData(300, 1, -1)]
    [InlineData(300, -1, 1)]
    public void It_finds_what_a_scan_of_all_points_does(int count, int signX, int signY)
    {
        // A coarse grid gives ties, and points that coincide.
        Point[] points = [.. Scattered(count, count).Select(point => new Point(Math.Round(point.X / 5), Math.Round(point.Y / 5)))];
        var tree = new PointTree(points);
        foreach ((int centre, Point at) in points.Index())
        {
            var found = new int[6];
            int length = tree.Find(centre, found, signX, signY);
            IEnumerable<int> eligible = Enumerable.Range(0, count)
                .Where(other => other != centre)
                .Where(other => signX == 0 || ((points[other].X - at.X) * signX > 0 && (points[other].Y - at.Y) * signY > 0));

            Assert.Equal(eligible.Select(Square).Order().Take(6), found[..length].Select(Square));
            Assert.Subset(eligible.ToHashSet(), found[..length].ToHashSet());

            double Square(int other) => Math.Pow(points[other].X - at.X, 2) + Math.Pow(points[other].Y - at.Y, 2);
        }
    }
}
