using IslandAco.Formats.Roads;

namespace IslandAco.Formats.Tests.Roads;

/// <summary>A town, a cache folder of its own, and a client that does not wait long between attempts.</summary>
public abstract class RoadTest : IDisposable
{
    private protected string Cache { get; } = Directory.CreateTempSubdirectory("islandaco-roads").FullName;

    private protected List<string> Warnings { get; } = [];

    private protected RoadOptions Options => new() { CacheFolder = Cache, FirstWait = TimeSpan.FromMilliseconds(1) };

    public void Dispose()
    {
        Directory.Delete(Cache, recursive: true);
        GC.SuppressFinalize(this);
    }

    private protected static Point At(int place) => new(Math.Round(4.9 + (place % 13 * 0.003), 6), Math.Round(52.37 + (place / 13 * 0.002), 6));

    private protected static Problem Town(int places) => Town([.. Enumerable.Range(0, places).Select(At)]);

    private protected static Problem Town(Point[] points) => new()
    {
        Geographic = true,
        Places = [.. points.Select(point => (Point?)point)],
        Stops = [.. Enumerable.Range(1, points.Length - 1).Select(place => new Stop { Id = $"s{place}", Place = place })],
        Vehicles = [new Vehicle { Id = "van", Start = 0, End = 0 }],
    };

    private protected static void AssertRoads(Problem problem)
    {
        Travel travel = problem.Profiles[Problem.DefaultProfile];
        Point[] points = [.. problem.Places.OfType<Point>()];
        Assert.Equal(points.SelectMany(_ => points, MockOsrm.Duration), travel.Durations!.Cells.ToArray());
        Assert.Equal(points.SelectMany(_ => points, MockOsrm.Distance), travel.Distances!.Cells.ToArray());
    }

    private protected async Task<Problem> FetchAsync(string url, Problem problem, RoadOptions? options = null)
    {
        using var roads = new RoadServer(url, Warnings.Add, options ?? Options);
        return await roads.AddTravelAsync(problem, CancellationToken.None);
    }
}
