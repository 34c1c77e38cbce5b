using IslandAco.Formats.Reports;

namespace IslandAco.Formats.Tests.Reports;

public sealed class SketchLayoutTests
{
    private const double M = double.PositiveInfinity;

    [Fact]
    public void Distances_on_a_plane_are_recovered()
    {
        var random = new Random(1);
        Point[] points = [.. Enumerable.Range(0, 30).Select(_ => new Point(random.Next(1000), random.Next(1000)))];
        double[] cells = [.. points.SelectMany(from => points.Select(to => Gap(from, to)))];

        IReadOnlyList<Point?> sketch = SketchLayout.Of(WithMatrix(points.Length, cells));

        Assert.Equal(cells, sketch.SelectMany(from => sketch.Select(to => Gap(from!.Value, to!.Value))), (a, b) => Math.Abs(a - b) < 1e-3);
    }

    [Fact]
    public void Only_a_place_that_is_cut_off_has_no_position()
    {
        IReadOnlyList<Point?> sketch = SketchLayout.Of(WithMatrix(4, [0, 3, 4, M, 3, 0, M, M, M, M, 0, M, M, M, M, 0]));

        Assert.Equal([true, true, true, false], sketch.Select(point => point is not null));
    }

    [Fact]
    public void Places_at_no_distance_coincide() => Assert.Equal([new Point(0, 0), new Point(0, 0)], SketchLayout.Of(WithMatrix(2, [0, 0, 0, 0])));

    [Fact]
    public void Coordinates_are_preferred_where_there_are_some()
    {
        Problem problem = WithMatrix(3, new double[9]);

        Assert.True(SketchLayout.IsNeeded(problem));
        Assert.False(SketchLayout.IsNeeded(problem with { Places = [null, new Point(1, 1), null] }));
    }

    private static double Gap(Point a, Point b) => double.Hypot(a.X - b.X, a.Y - b.Y);

    private static Problem WithMatrix(int size, double[] cells) => new()
    {
        Profiles = new Dictionary<string, Travel> { [Problem.DefaultProfile] = new() { Distances = new TravelMatrix(size, cells) } },
        Stops = [.. Enumerable.Range(1, size - 1).Select(place => new Stop { Id = $"{place}", Place = place })],
        Vehicles = [new Vehicle { Id = "1", Start = 0, End = 0 }],
    };
}
