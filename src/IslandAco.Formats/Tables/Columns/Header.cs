using IslandAco.Formats.Tables.Guessing;
using IslandAco.Formats.Tables.Sheets;

namespace IslandAco.Formats.Tables.Columns;

/// <summary>The row of a sheet that names its columns, below any title rows.</summary>
internal sealed record Header(SheetRow Row, IReadOnlyList<Column> Columns)
{
    public const int MostColumns = 500;

    private const int MostTitleRows = 30;

    /// <summary>How many different things the header names or suggests.</summary>
    public int Known { get; } = Columns.Select(column => (column.Guess ?? column).Field).Where(meaning => meaning != Field.Note).Distinct().Count();

    /// <summary>The row below it, if that gives the columns' units.</summary>
    public SheetRow? Units { get; private init; }

    /// <summary>Whether it was found by its shape alone, as a row of words above a row that is as long.</summary>
    public bool IsByShape { get; private init; }

    /// <summary>The first of the top rows that names the most; null if none names anything or looks like a header.</summary>
    public static Header? Find(Sheet sheet, Schema schema, Func<string, bool>? isLoadName = null)
    {
        Header Read(SheetRow row, SheetRow? units) => new(row, Understand(row, units, schema, isLoadName ?? LoadNames.IsCommon)) { Units = units };

        SheetRow[] rows = [.. sheet.Rows.Take(MostTitleRows + 1).Where(row => !row[0].Text.StartsWith("sep=", StringComparison.OrdinalIgnoreCase))];
        Header? best = rows.Take(MostTitleRows).Select(row => Read(row, null)).Where(header => header.Known > 0).MaxBy(header => header.Known);
        if (best is not { Known: >= 2 } && schema.Role.Length > 0 && ByShape(rows) is { } shaped
            && (best is null || shaped == best.Row || shaped.Cells.Length > best.Row.Cells.Length))
        {
            best = Read(shaped, null) with { IsByShape = true };
        }

        return best is not null && Array.Find(rows, row => row.Number > best.Row.Number) is { } next && UnitRow.Recognises(next, best.Columns)
            ? Read(best.Row, next) with { IsByShape = best.IsByShape }
            : best;
    }

    /// <summary>The sheets of a file, split so as to give the most meaningful header.</summary>
    public static IReadOnlyList<Sheet> Open(NamedFile file, Schema schema) => Sheet.Open(file, sheet => Find(sheet, schema) switch
    {
        null => 0,
        { Known: >= 2 } header => header.Known * 2 * MostColumns,
        var header => header.Known + (header.IsByShape ? header.Columns.Count : 0),
    });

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

    /// <summary>Whether it names or suggests a column of coordinates.</summary>
    public bool HasPlaces => Columns.Any(column => (column.Guess ?? column).Field.IsPlace());

    private static Column[] Understand(SheetRow row, SheetRow? units, Schema schema, Func<string, bool> isLoadName)
    {
        string[] texts = [.. row.Cells.Take(MostColumns).Select((cell, index) => UnitRow.Join(cell.Text, units?[index].Text ?? ""))];
        var guesses = new HeaderGuesses(texts, schema, isLoadName);
        return [.. texts.Select((text, index) =>
        {
            Column column = HeaderText.Understand(index, text, schema, isLoadName) with { Header = row[index].Text };
            column = column.Field == Field.Note ? column with { Guess = guesses.Of(column) } : column;
            return schema.Mapping.Apply(column, schema);
        })];
    }

    private static SheetRow? ByShape(SheetRow[] rows) => rows.Zip(rows.Skip(1))
        .Where(pair => pair.First.Cells.Length == pair.Second.Cells.Length && IsWords(pair.First))
        .Select(pair => pair.First)
        .FirstOrDefault();

    private static bool IsWords(SheetRow row)
    {
        string[] texts = [.. row.Cells.Take(MostColumns).Select(cell => cell.Text).Where(text => text.Length > 0)];
        return texts.All(text => char.IsLetter(text[0]) && HeaderText.Words(text).Length is > 0 and <= 6)
            && (texts.Length >= 3 || texts.Any(Vocabulary.IsAddress));
    }
}
