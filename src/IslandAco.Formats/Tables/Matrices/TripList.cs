using IslandAco.Formats.Tables.Cells;
using IslandAco.Formats.Tables.Columns;

namespace IslandAco.Formats.Tables.Matrices;

/// <summary>Reads a table with a row for each trip. A trip that is listed one way only takes as long the other way.</summary>
internal static class TripList
{
    public static Travel Read(Table table, IReadOnlyList<string> placeNames)
    {
        var travel = new Travel
        {
            Durations = Matrix(table, Field.Duration, placeNames, (row, column) => row.Duration(column, Quantity.Minute, least: double.MinValue)),
            Distances = Matrix(table, Field.Distance, placeNames, (row, column) => row.Distance(column, 1, least: double.MinValue)),
        };
        if (travel.UsesCoordinates)
        {
            table.Error("missing-column", null, "there is no column 'duration' or 'distance'");
        }

        return travel;
    }

    private static TravelMatrix? Matrix(Table table, Field field, IReadOnlyList<string> placeNames, Func<TableRow, Column, double?> read)
    {
        if (table[field] is not { } column)
        {
            return null;
        }

        int size = placeNames.Count;
        var ids = new IdIndex<int>(placeNames.Select((name, place) => (name, place)));
        var trips = new Dictionary<(int From, int To), double>();
        foreach (TableRow row in table.Rows)
        {
            double value = MatrixFile.IsUnreachable(row[column]) ? double.PositiveInfinity : read(row, column) ?? 0;
            foreach (var trip in ids.Find(row[Field.From].Text).SelectMany(from => ids.Find(row[Field.To].Text), (from, to) => (from, to)))
            {
                if (!trips.TryAdd(trip, value) && trips[trip] != value)
                {
                    row.Error("bad-matrix", column, "an earlier row gives this trip another value");
                }
            }
        }

        var cells = new List<double>();
        for (int from = 0; from < size; from++)
        {
            for (int to = 0; to < size; to++)
            {
                double value = 0;
                if (placeNames[from] != placeNames[to] && !trips.TryGetValue((from, to), out value) && !trips.TryGetValue((to, from), out value))
                {
                    string pair = $"'{Excerpt.Of(placeNames[from])}' and '{Excerpt.Of(placeNames[to])}'";
                    table.Findings.Error("bad-matrix", table.Name, $"no row gives the trip between {pair}; list it with a blank value if there is no way");
                    table.Findings.ThrowIfAny();
                }

                cells.Add(value);
            }
        }

        return TravelMatrix.Adopt(size, [.. cells]);
    }
}
