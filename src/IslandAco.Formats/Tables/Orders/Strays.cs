using IslandAco.Formats.Tables.Cells;
using IslandAco.Formats.Tables.Columns;

namespace IslandAco.Formats.Tables.Orders;

/// <summary>Warns of rows that lie far from all the others, and says so if swapping their coordinates would bring them back.</summary>
internal static class Strays
{
    private const double TimesTheUsualReach = 10;
    private const double LeastDistance = 20_000;

    public static void Report(IReadOnlyList<(TableRow Row, Point Point)> located, bool geographic)
    {
        if (located.Count < 3)
        {
            return;
        }

        // Medians, which the strays themselves cannot move.
        var centre = new Point(Quantile(located.Select(one => one.Point.X), 0.5), Quantile(located.Select(one => one.Point.Y), 0.5));
        double Away(Point point) => geographic ? Trips.GreatCircle(centre, point) : double.Hypot(point.X - centre.X, point.Y - centre.Y);
        double limit = Math.Max(LeastDistance, TimesTheUsualReach * Quantile(located.Select(one => Away(one.Point)), 0.7));
        foreach (var (row, point) in located.Where(one => Away(one.Point) > limit))
        {
            string hint = Away(new Point(point.Y, point.X)) <= limit ? $"{(geographic ? "latitude and longitude" : "x and y")} seem to be swapped"
                : Away(point with { X = -point.X }) <= limit || Away(point with { Y = -point.Y }) <= limit ? "a sign seems to be wrong"
                : point == default ? "0, 0 usually stands for an address that was not found"
                : "check its coordinates";
            row.Warn("stray", null, FormattableString.Invariant($"it lies {Away(point) / Quantity.Kilometre:0} km from the other rows; {hint}"));
        }

        if (!geographic && located.All(one => Math.Abs(one.Point.X) <= 180 && Math.Abs(one.Point.Y) <= 180) && located.Max(one => Away(one.Point)) is > 0 and < 1)
        {
            Table table = located[0].Row.Table;
            table.Warn("degrees", table[Field.X], "x and y are metres, which puts all rows within one; if they are degrees, name them 'lon' and 'lat'");
        }
    }

    private static double Quantile(IEnumerable<double> values, double share)
    {
        double[] sorted = [.. values.Order()];
        return sorted[(int)(share * (sorted.Length - 1))];
    }
}
