using System.Text.Json;

namespace IslandAco.Formats.Roads;

/// <summary>OSRM's table and route services: what to ask, and how to read the answer.</summary>
internal static class OsrmServices
{
    public static async Task<OsrmAnswer<RoadTile>> TableAsync(
        this OsrmConnection connection, RoadPoint[] sources, RoadPoint[] destinations, CancellationToken cancellation)
    {
        RoadPoint[] points = [.. sources.Union(destinations)];
        string query = $"annotations=duration,distance&sources={Indexes(sources)}&destinations={Indexes(destinations)}";
        OsrmAnswer<RoadTile> answer = await connection.GetAsync("table", points, query, Read, cancellation).ConfigureAwait(false);

        // The server counts the points of one request, which tells the user nothing.
        return answer.Code == "NoSegment" && uint.TryParse(answer.Message.Split(' ')[^1], out uint index) && index < points.Length
            ? answer with { Message = $"{answer.Message}, which is at longitude and latitude {points[index]}" }
            : answer;

        string Indexes(RoadPoint[] side) => string.Join(';', side.Select(point => Array.IndexOf(points, point)));

        RoadTile Read(JsonElement root) =>
            new(sources, destinations, [.. Snaps(root, "sources", sources), .. Snaps(root, "destinations", destinations)], Cells(root, "durations"), Cells(root, "distances"));

        double[] Cells(JsonElement root, string name) =>
            [.. Items(root.GetProperty(name), sources.Length).SelectMany(row => Items(row, destinations.Length)).Select(Cell)];
    }

    public static Task<OsrmAnswer<Point[]>> RouteAsync(this OsrmConnection connection, RoadPoint[] points, CancellationToken cancellation) =>
        connection.GetAsync("route", points, "overview=full&geometries=geojson&continue_straight=false", ReadLine, cancellation);

    private static Point[] ReadLine(JsonElement root) =>
    [
        .. root.GetProperty("routes").EnumerateArray().First().GetProperty("geometry").GetProperty("coordinates").EnumerateArray()
            .Select(pair => Items(pair, 2).Select(number => number.GetDouble()).ToArray())
            .Select(pair => Math.Abs(pair[0]) <= 180 && Math.Abs(pair[1]) <= 90 ? new Point(pair[0], pair[1]) : throw new FormatException()),
    ];

    // A negative cell is kept, and cached, until the whole matrix is there to estimate it from.
    private static double Cell(JsonElement cell) => cell.ValueKind == JsonValueKind.Null ? double.PositiveInfinity : cell.GetDouble();

    private static IEnumerable<double> Snaps(JsonElement root, string name, RoadPoint[] points) => root.TryGetProperty(name, out JsonElement waypoints)
        ? Items(waypoints, points.Length).Select(waypoint => waypoint.TryGetProperty("distance", out JsonElement metres) ? metres.GetDouble() : 0)
        : new double[points.Length];

    private static JsonElement.ArrayEnumerator Items(JsonElement array, int count) =>
        array.GetArrayLength() == count ? array.EnumerateArray() : throw new FormatException();
}
