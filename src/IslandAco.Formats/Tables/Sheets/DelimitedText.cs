using CsvHelper;

namespace IslandAco.Formats.Tables.Sheets;

/// <summary>Reads text whose cells are parted by commas, semicolons, tabs or bars.</summary>
internal static class DelimitedText
{
    /// <summary>Enough for any header, and little enough that a large file of another format is passed over quickly.</summary>
    private const int SampleLength = 1 << 18;

    private const int LongestRow = 1 << 20;
    private const int MostRows = 2_000_000;

    public static Sheet Read(NamedFile file, Func<Sheet, int> fit)
    {
        string text = TextDecoding.Decode(file.Content);
        string sample = text[..Math.Min(text.Length, SampleLength)];
        char separator = ",;\t|".MaxBy(candidate => fit(new Sheet(file.Name, "", Split(sample, candidate, strictName: null), null)));
        foreach (var line in text.AsSpan().EnumerateLines())
        {
            if (line.Length > LongestRow)
            {
                throw InputLimits.Exceeded(file.Name, LongestRow, "characters in a row");
            }
        }

        return new Sheet(file.Name, "", Split(text, separator, file.Name), separator == ',' ? '.' : null);
    }

    private static IEnumerable<SheetRow> Split(string text, char separator, string? strictName)
    {
        bool runaway = false;
        using var reader = CsvReader.FromText(text, new CsvReaderOptions
        {
            Separator = separator,
            HasHeader = false,
            SkipEmptyLines = false,
            TrimWhitespace = true,

            // A stray quote, as in 5" pipe, is harmless; one that is never closed swallows the rows after it.
            OnMalformedRecord = bad => runaway |= bad.RawRecord.AsSpan().TrimEnd().ContainsAny('\n', '\r'),
        });
        for (int number = 1; reader.Read(); number++)
        {
            Cell[] cells = [.. Enumerable.Range(0, reader.FieldCount).Select(column => Cell.FromText(reader.GetString(column)))];
            if (strictName is not null && (runaway || number > MostRows))
            {
                throw runaway
                    ? new InputException("bad-quote", FormattableString.Invariant($"{strictName}, row {number}"), "a quote is opened and not closed")
                    : InputLimits.Exceeded(strictName, MostRows, "rows");
            }

            if (Array.Exists(cells, cell => cell.Text.Length > 0))
            {
                yield return new SheetRow(number, cells);
            }
        }
    }
}
