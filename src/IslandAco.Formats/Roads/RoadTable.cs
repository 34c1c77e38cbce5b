namespace IslandAco.Formats.Roads;

/// <summary>A problem's matrices while they are filled in from tiles. Places with the same coordinates are asked for once.</summary>
internal sealed class RoadTable
{
    private readonly IReadOnlyList<Point?> places;
    private readonly Dictionary<RoadPoint, int> firstPlace = [];
    private readonly Dictionary<RoadPoint, double> snaps = [];

    // NaN marks a cell that is not known yet.
    private readonly double[] durations;
    private readonly double[] distances;

    /// <summary>Only the places in <paramref name="used"/> are ever sent to a server.</summary>
    public RoadTable(IReadOnlyList<Point?> places, IEnumerable<int> used)
    {
        this.places = places;
        durations = new double[places.Count * places.Count];
        distances = new double[durations.Length];
        Array.Fill(durations, double.NaN);
        foreach (int place in used)
        {
            firstPlace.TryAdd(PointOf(place), place);
            durations[Cell(place, place)] = 0;
        }
    }

    /// <summary>The points that no tile has brought come last, so that they share few tiles.</summary>
    public RoadPoint[] Points => [.. firstPlace.Keys.OrderBy(point => !snaps.ContainsKey(point))];

    public bool Has(RoadPoint point) => firstPlace.ContainsKey(point);

    /// <summary>The metres from a place to the road that the server put it on.</summary>
    public double SnapOf(int place) => snaps.GetValueOrDefault(PointOf(place));

    /// <summary>The rows and columns of a rectangle that still lack a cell.</summary>
    public (RoadPoint[] Sources, RoadPoint[] Destinations) Missing(RoadPoint[] sources, RoadPoint[] destinations)
    {
        (int[] rows, int[] columns) = (PlacesOf(sources), PlacesOf(destinations));
        return (
            [.. sources.Where((_, r) => columns.Any(column => double.IsNaN(durations[Cell(rows[r], column)])))],
            [.. destinations.Where((_, c) => rows.Any(row => double.IsNaN(durations[Cell(row, columns[c])])))]);
    }

    /// <summary>Takes the cells that concern this table's points.</summary>
    public void Fill(RoadTile tile)
    {
        foreach ((RoadPoint point, double snap) in tile.Sources.Concat(tile.Destinations).Zip(tile.Snaps))
        {
            snaps[point] = snap;
        }

        (int[] rows, int[] columns) = (PlacesOf(tile.Sources), PlacesOf(tile.Destinations));
        for (int r = 0; r < rows.Length; r++)
        {
            for (int c = 0; c < columns.Length; c++)
            {
                if (rows[r] >= 0 && columns[c] >= 0 && rows[r] != columns[c])
                {
                    durations[Cell(rows[r], columns[c])] = tile.Durations[(r * columns.Length) + c];
                    distances[Cell(rows[r], columns[c])] = tile.Distances[(r * columns.Length) + c];
                }
            }
        }
    }

    /// <summary>Hands the cells over. Places that were not used are unreachable.</summary>
    public (TravelMatrix Durations, TravelMatrix Distances) Finish()
    {
        int[] first = [.. places.Select(point => point is { } known ? firstPlace.GetValueOrDefault(RoadPoint.Of(known), -1) : -1)];
        for (int from = 0; from < first.Length; from++)
        {
            for (int to = 0; to < first.Length; to++)
            {
                bool known = first[from] >= 0 && first[to] >= 0;
                durations[Cell(from, to)] = known ? durations[Cell(first[from], first[to])] : double.PositiveInfinity;
                distances[Cell(from, to)] = known ? distances[Cell(first[from], first[to])] : double.PositiveInfinity;
            }
        }

        return (TravelMatrix.Adopt(first.Length, durations), TravelMatrix.Adopt(first.Length, distances));
    }

    private RoadPoint PointOf(int place) => RoadPoint.Of(places[place].GetValueOrDefault());

    private int[] PlacesOf(RoadPoint[] points) => [.. points.Select(point => firstPlace.GetValueOrDefault(point, -1))];

    private int Cell(int from, int to) => (from * places.Count) + to;
}
