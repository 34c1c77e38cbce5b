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
        Geographic = orders.Has(Field.Lat) || orders.Has(Field.Lon);
        Field[] missing = [.. (Geographic ? new[] { Field.Lat, Field.Lon } : [Field.X, Field.Y]).Where(field => !orders.Has(field))];
        if (missing is [var one])
        {
            orders.Error("missing-column", null, $"there is no column '{orders.Schema.NameOf(one)}'");
        }
        else if (missing.Length > 0 && !byMatrix)
        {
            orders.Error("missing-column", null, "there are no columns 'lat' and 'lon', or 'x' and 'y', and no --matrix; addresses are not looked up");
        }
    }

    public bool Geographic { get; }

    public IReadOnlyList<Point?> Points => points.Exists(point => point is not null) ? points : [];

    /// <summary>The id of the first row at each place.</summary>
    public IReadOnlyList<string> Names => names;

    /// <summary>The place of a row of the orders.</summary>
    public int Add(TableRow row, string id)
    {
        var (east, north) = Fields(end: false);
        if (!byMatrix && row[east].IsBlank && row[north].IsBlank)
        {
            row.Error("missing-coordinates", row.Table[Geographic ? north : east], "the coordinates are missing");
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
            Table table = located[0].Row.Table;
            table.Warn("degrees", table[Field.X], "x and y are metres, which puts all rows within one; if they are degrees, name them 'lon' and 'lat'");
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

    private (Field East, Field North) Fields(bool end) => (Geographic, end) switch
    {
        (true, false) => (Field.Lon, Field.Lat),
        (true, true) => (Field.EndLon, Field.EndLat),
        (false, false) => (Field.X, Field.Y),
        (false, true) => (Field.EndX, Field.EndY),
    };

    private Point? Read(TableRow row, bool end)
    {
        var (east, north) = Fields(end);
        if (row[east].IsBlank != row[north].IsBlank)
        {
            row.Error("missing-coordinates", row.Table[row[east].IsBlank ? east : north], "one of the two coordinates is missing");
        }

        double? y = Geographic ? Degrees(row, north, 90, "NS") : row.Distance(row.Table[north], 1, least: -1e12);
        double? x = Geographic ? Degrees(row, east, 180, "EW") : row.Distance(row.Table[east], 1, least: -1e12);
        if (x is null || y is null)
        {
            return null;
        }

        located.Add((row, new Point(x.Value, y.Value)));
        return located[^1].Point;
    }

    private static double? Degrees(TableRow row, Field field, int most, string sides) => row.Read(row.Table[field], cell =>
    {
        int side = sides.IndexOf(cell.Text[^1], StringComparison.Ordinal);
        double value = cell.Number ?? NumberStyle.ParseSmall((side < 0 ? cell.Text : cell.Text[..^1]).TrimEnd(' ', '\u00B0'));
        string hint = Math.Abs(value) > 180 ? "; a decimal mark may be missing" : "; latitude and longitude may be swapped";
        return Math.Abs(value) <= most
            ? (side == 1 ? -Math.Abs(value) : value)
            : throw new FormatException($"'{Excerpt.Of(cell.Text)}' is not between -{most} and {most} degrees{hint}");
    });
}
