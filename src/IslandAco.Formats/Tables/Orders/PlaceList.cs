using IslandAco.Formats.Tables.Cells;
using IslandAco.Formats.Tables.Columns;

namespace IslandAco.Formats.Tables.Orders;

/// <summary>Gives each row a place. Rows at the same coordinates share one, unless a matrix has a line for each.</summary>
internal sealed class PlaceList
{
    private readonly Dictionary<Point, int> indexes = [];
    private readonly List<Point?> points = [];
    private readonly List<string> names = [];
    private readonly List<(TableRow Row, Point Point)> located = [];
    private readonly bool byMatrix;

    public PlaceList(Table orders, bool byMatrix)
    {
        this.byMatrix = byMatrix;
        Geographic = IsGeographic(orders);
        MissingPlaces.Report(orders, Geographic, byMatrix);
    }

    public bool Geographic { get; }

    public IReadOnlyList<Point?> Points => points.Exists(point => point is not null) ? points : [];

    /// <summary>The id of the first row at each place.</summary>
    public IReadOnlyList<string> Names => names;

    public static bool IsGeographic(Table table) => table.Has(Field.Lat) || table.Has(Field.Lon) || PairColumn(table) is not null;

    /// <summary>The place of a row of the orders or the depots.</summary>
    public int Add(TableRow row, string id)
    {
        var (east, north) = Axes(end: false);
        Column? pair = PairColumn(row.Table);
        if (!byMatrix && row[east].IsBlank && row[north].IsBlank && row[pair].IsBlank)
        {
            row.Error("missing-coordinates", pair ?? row.Table[Geographic ? north : east], "the coordinates are missing");
        }

        return Add(Read(row, end: false), id);
    }

    /// <summary>The place that a vehicle's row gives by coordinates, if it does.</summary>
    public int? AddOwn(TableRow row, string id, bool end) => Read(row, end) is { } point ? Add(point, end ? $"{id} end" : id) : null;

    public void WarnOfStrays()
    {
        Point[] all = [.. located.Select(one => one.Point)];
        foreach (var (index, message) in Strays.Find(all, Geographic))
        {
            located[index].Row.Warn("stray", null, message);
        }

        if (!Geographic && Strays.LookLikeDegrees(all))
        {
            Table table = located.Select(one => one.Row.Table).FirstOrDefault(one => one.Schema.Role == Schema.OrdersRole) ?? located[0].Row.Table;
            if (table[Field.X] is { } x && table[Field.Y] is { } y)
            {
                table.Warn("degrees", x, "x and y are metres, which puts all rows within one; if they are degrees with the longitude as x, "
                    + $"add {table.Advice.Flag(x, "lon")} {table.Advice.Flag(y, "lat")}");
            }
        }
    }

    private int Add(Point? point, string name)
    {
        if (!byMatrix && point is { } known && !indexes.TryAdd(known, points.Count))
        {
            return indexes[known];
        }

        points.Add(point);
        names.Add(name);
        return points.Count - 1;
    }

    private (Field East, Field North) Axes(bool end) => (Geographic, end) switch
    {
        (true, false) => (Field.Lon, Field.Lat),
        (true, true) => (Field.EndLon, Field.EndLat),
        (false, false) => (Field.X, Field.Y),
        (false, true) => (Field.EndX, Field.EndY),
    };

    private Point? Read(TableRow row, bool end)
    {
        Point? point = !end && PairColumn(row.Table) is { } pair
            ? row.Read(pair, cell => Coordinates.Parse(cell.Text, longitudeFirst: pair.Field == Field.LonLat))
            : ReadApart(row, end);
        if (point is not null)
        {
            located.Add((row, point.Value));
        }

        return point;
    }

    private Point? ReadApart(TableRow row, bool end)
    {
        var (east, north) = Axes(end);
        if (row[east].IsBlank != row[north].IsBlank)
        {
            row.Error("missing-coordinates", row.Table[row[east].IsBlank ? east : north], "one of the two coordinates is missing");
        }

        double? y = Geographic ? Degrees(row, north, Coordinates.Latitude) : row.Distance(row.Table[north], 1, least: -1e12);
        double? x = Geographic ? Degrees(row, east, Coordinates.Longitude) : row.Distance(row.Table[east], 1, least: -1e12);
        return x is null || y is null ? null : new Point(x.Value, y.Value);
    }

    private static double? Degrees(TableRow row, Field field, Func<string, double?, double> parse) =>
        row.Read(row.Table[field], cell => parse(cell.Text, cell.Number));

    private static Column? PairColumn(Table table) => table[Field.LatLon] ?? table[Field.LonLat];
}
