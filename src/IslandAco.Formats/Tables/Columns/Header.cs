using IslandAco.Formats.Tables.Sheets;

namespace IslandAco.Formats.Tables.Columns;

/// <summary>The row of a sheet that names its columns, below any title rows.</summary>
internal sealed record Header(SheetRow Row, IReadOnlyList<Column> Columns)
{
    public const int MostColumns = 500;

    private const int MostTitleRows = 30;

    /// <summary>How many different things the header names.</summary>
    public int Known { get; } = Columns.Where(column => column.Field != Field.Note).DistinctBy(column => column.Field).Count();

    /// <summary>The first of the top rows that names the most; null if none names anything.</summary>
    public static Header? Find(Sheet sheet, Schema schema, Func<string, bool>? isLoadName = null)
    {
        Column Understand(Cell cell, int index) => HeaderText.Understand(index, cell.Text, schema, isLoadName ?? LoadNames.IsCommon);
        return sheet.Rows.Take(MostTitleRows)
            .Where(row => !row[0].Text.StartsWith("sep=", StringComparison.OrdinalIgnoreCase))
            .Select(row => new Header(row, [.. row.Cells.Take(MostColumns).Select(Understand)]))
            .Where(header => header.Known > 0)
            .MaxBy(header => header.Known);
    }

    /// <summary>The sheets of a file, split so as to give the most meaningful header.</summary>
    public static IReadOnlyList<Sheet> Open(NamedFile file, Schema schema) => Sheet.Open(file, sheet => Find(sheet, schema)?.Known ?? 0);

    /// <summary>The header of a text file, found from its beginning alone.</summary>
    public static Header? Peek(ArraySegment<byte> content, Schema schema)
    {
        try
        {
            return Find(Open(new NamedFile("", content[..Math.Min(content.Count, 1 << 14)]), schema)[0], schema);
        }
        catch (InputException)
        {
            // A quote is left open, perhaps by the cut. With the quotes gone, the header can still be seen.
            return Peek(content.Take(1 << 14).Select(b => b == '"' ? (byte)' ' : b).ToArray(), schema);
        }
    }

    public bool Has(Field field) => Columns.Any(column => column.Field == field);
}
