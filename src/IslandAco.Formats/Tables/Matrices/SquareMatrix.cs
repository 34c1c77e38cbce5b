using IslandAco.Formats.Tables.Cells;
using IslandAco.Formats.Tables.Columns;
using IslandAco.Formats.Tables.Sheets;

namespace IslandAco.Formats.Tables.Matrices;

/// <summary>
/// Reads a matrix with ids along its top and down its side, whose corner may name the unit; or one of bare numbers,
/// in the order of the places.
/// </summary>
internal static class SquareMatrix
{
    public static Travel Read(Sheet sheet, Field field, IReadOnlyList<string> placeNames, TableFindings findings)
    {
        int size = placeNames.Count;
        int widest = sheet.Rows.Take(30).Max(row => row.Cells.Count(cell => cell.Text.Length > 0));
        IEnumerable<SheetRow> rows = sheet.Rows.SkipWhile(row => widest > 2 && IsTitle(row));
        SheetRow top = rows.First();
        var ids = new IdIndex<int>(placeNames.Select((name, place) => (name, place)));
        bool labelled = top.Cells.Length > size || !top[0].Text.Any(char.IsAsciiDigit);
        int[][] columns = labelled ? [[], .. top.Cells.Skip(1).Select(cell => ids.Find(cell.Text))] : [.. placeNames.Select((_, place) => new[] { place })];
        if (labelled && ReportMissing(columns.SelectMany(places => places), "column"))
        {
            findings.ThrowIfAny();
        }

        double unit = UnitOf(labelled ? top[0].Text : "", ref field);
        rows = labelled ? rows.Skip(1) : rows;
        var numbers = NumberStyle.Of(rows.Take(50).SelectMany(row => row.Cells.Skip(1)).Where(cell => cell.Number is null).Select(cell => cell.Text), sheet.UsualDecimalMark);
        int DiagonalOf(SheetRow row, int index) =>
            !labelled ? index : ids.Find(row[0].Text) is [var place, ..] ? Array.FindIndex(columns, places => places.Contains(place)) : -1;
        var diagonals = rows.Select((row, index) => (Row: row, Diagonal: DiagonalOf(row, index))).Where(line => line.Diagonal >= 0);
        bool isHalf = HalfMatrix.Recognises(diagonals, firstColumn: labelled ? 1 : 0);
        double[] cells = new double[size * size];
        var read = new HashSet<int>();
        foreach (var (index, row) in rows.Index())
        {
            int[] origins = labelled ? ids.Find(row[0].Text) : [index];
            int shortest = isHalf ? DiagonalOf(row, index) : columns.Length;
            bool ragged = sheet.Title.Length == 0 && (row.Cells.Length < shortest || row.Cells.Skip(columns.Length).Any(cell => cell.Text.Length > 0));
            if (!labelled && (index >= size || ragged))
            {
                throw new InputException("bad-matrix", sheet.PlaceOf(row.Number), $"without ids along its top and side, it needs {size} rows of {size} cells");
            }

            if (origins.Count(read.Add) < origins.Length || ragged)
            {
                findings.Error("bad-matrix", sheet.PlaceOf(row.Number), ragged ? "the row is not as long as the top row" : "an earlier row has the same id", row.Number);
                continue;
            }

            for (int column = 0; column < columns.Length && origins.Length > 0; column++)
            {
                double value = columns[column].Length > 0 ? Value(row, column) : 0;
                foreach (int from in origins)
                {
                    foreach (int to in columns[column])
                    {
                        cells[(from * size) + to] = from == to ? 0 : value;
                    }
                }
            }
        }

        ReportMissing(read, "row");
        if (isHalf)
        {
            HalfMatrix.Mirror(cells, size);
            findings.Warn("matrix", sheet.Name, "one half of the matrix is blank, so each trip is taken to be as long as the way back; "
                + "write 'inf' where there is no way");
        }

        return MatrixFile.Of(field, TravelMatrix.Adopt(size, cells));

        bool ReportMissing(IEnumerable<int> found, string line)
        {
            string[] missing = [.. Enumerable.Range(0, size).Except(found).Select(place => $"'{Excerpt.Of(placeNames[place])}'")];
            if (missing.Length > 0)
            {
                findings.Error("bad-matrix", sheet.Name, $"it has no {line} for {string.Join(", ", missing.Take(10))}{(missing.Length > 10 ? $" and {missing.Length - 10} more" : "")}");
            }

            return missing.Length > 0;
        }

        double Value(SheetRow row, int column)
        {
            Cell cell = row[column];
            try
            {
                return MatrixFile.IsUnreachable(cell) ? double.PositiveInfinity
                    : cell.Number * unit ?? (field == Field.Duration ? Quantity.Duration(cell.Text, unit, numbers) : Quantity.Distance(cell.Text, unit, numbers));
            }
            catch (FormatException error)
            {
                findings.Error("bad-cell", sheet.PlaceOf(row.Number, column, labelled ? top[column].Text : ""), error.Message, row.Number);
                return 0;
            }
        }
    }

    // The top row of a lower half is a lone 0.
    private static bool IsTitle(SheetRow row) => row.Cells.Count(cell => cell.Text.Length > 0) == 1 && row[0].Text is not ("" or "0");

    /// <summary>A corner such as "km" also makes the matrix one of distances. A bare "m" is minutes or metres, as the flag says.</summary>
    private static double UnitOf(string corner, ref Field field)
    {
        foreach (string word in HeaderText.Words(corner))
        {
            var (time, distance) = (Quantity.TimeUnit(word), Quantity.DistanceUnit(word));
            field = word is "distance" or "distances" || (time is null && distance is not null) ? Field.Distance
                : time is not null && distance is null ? Field.Duration
                : field;
            if ((field == Field.Duration ? time : distance) is { } unit)
            {
                return unit;
            }
        }

        return field == Field.Duration ? Quantity.Minute : 1;
    }
}
