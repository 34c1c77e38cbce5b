using IslandAco.Formats.Tables.Cells;
using IslandAco.Formats.Tables.Sheets;

namespace IslandAco.Formats.Tables.Columns;

/// <summary>Warns of a column that is carried along as a note though it looks meant as a rule.</summary>
internal static class NearMisses
{
    // Everyday headers that lie one letter from a known one.
    private static readonly string[] Everyday = ["price", "date", "rate", "state", "note", "notes", "phone", "zone", "county", "country", "post", "host", "plate", "mode", "road"];

    public static void Report(Table table)
    {
        foreach (Column column in table.All(Field.Note))
        {
            Cell[] cells = [.. table.Rows.Select(row => row[column]).Where(cell => !cell.IsBlank).Take(20)];
            string key = HeaderText.Key(column.Header);
            if (cells.Length > 0 && !Everyday.Contains(key) && (Misspelt(table, key) ?? Resembled(table, column, cells)) is { } field)
            {
                table.Warn("near-miss", column, $"this column is only carried along as a note; if it means '{table.Schema.NameOf(field)}', give it that header");
            }
        }
    }

    private static Field? Misspelt(Table table, string key)
    {
        string stem = key.TrimEnd("123456789".ToCharArray());
        return table.Schema.Keys
            .Where(known => known.Key.Length >= 4 && known.Value.Field is not (Field.Name or Field.Id) && (stem != key || !table.Has(known.Value.Field)))
            .Where(known => Edits(stem, known.Key) <= (known.Key.Length >= 8 ? 2 : 1))
            .Select(known => (Field?)known.Value.Field)
            .FirstOrDefault();
    }

    /// <summary>Clock times in a table without any, or numbers under a header such as "service needed".</summary>
    private static Field? Resembled(Table table, Column column, Cell[] cells)
    {
        static bool IsClock(string text) => text is [>= '0' and <= '9', ':', >= '0' and <= '5', _, ..] or [>= '0' and <= '2', _, ':', >= '0' and <= '5', _, ..];
        if (cells.All(cell => IsClock(cell.Text)) && !table.Has(Field.Window) && !(table.Has(Field.Earliest) && table.Has(Field.Latest)))
        {
            return cells.Any(cell => ClockTime.TrySplitRange(cell.Text, out _, out _)) ? Field.Window : table.Has(Field.Earliest) ? Field.Latest : Field.Earliest;
        }

        if (!cells.All(cell => Quantity.Split(cell.Text).Number.All(c => char.IsAsciiDigit(c) || c is '.' or ',' or ':')))
        {
            return null;
        }

        string[] words = HeaderText.Words(column.Header);
        bool isReference = words.Any(word => word is "id" or "no" or "nr" or "number" or "code" or "zip" or "postcode" or "phone" or "date" or "ref");
        return isReference ? null : words
            .Select(word => table.Schema.Find(word) is (var field, 0) ? field : word.Length >= 6 ? Misspelt(table, word) : null)
            .FirstOrDefault(field => field is { } found and not (Field.Id or Field.Name or Field.Type or Field.Vehicle)
                && (!table.Has(found) || found is Field.Delivery or Field.Pickup));
    }

    /// <summary>The insertions, deletions, changes and swaps of neighbours that turn one word into the other.</summary>
    private static int Edits(string a, string b)
    {
        int[,] edits = new int[a.Length + 1, b.Length + 1];
        for (int i = 0; i <= a.Length; i++)
        {
            for (int j = 0; j <= b.Length; j++)
            {
                edits[i, j] = i == 0 || j == 0
                    ? i + j
                    : Math.Min(Math.Min(edits[i - 1, j], edits[i, j - 1]) + 1, edits[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                {
                    edits[i, j] = Math.Min(edits[i, j], edits[i - 2, j - 2] + 1);
                }
            }
        }

        return edits[a.Length, b.Length];
    }
}
