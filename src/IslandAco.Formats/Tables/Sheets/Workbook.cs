using System.Globalization;
using System.Text;
using ExcelDataReader;
using IslandAco.Formats.Tables.Cells;

namespace IslandAco.Formats.Tables.Sheets;

/// <summary>Reads the visible sheets of an .xlsx workbook.</summary>
internal static class Workbook
{
    private const long LargestGrid = 200_000_000;

    // ExcelDataReader asks for Windows-1252 as soon as it is configured.
    static Workbook() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public static bool Recognises(ReadOnlySpan<byte> content) => content is [(byte)'P', (byte)'K', 3, 4, ..] || IsCompoundFile(content);

    public static IReadOnlyList<Sheet> Read(NamedFile file)
    {
        if (IsCompoundFile(file.Content))
        {
            throw new InputException("bad-workbook", file.Name, "this is an old .xls workbook, or one with a password; save it as plain .xlsx or CSV");
        }

        try
        {
            return ReadSheets(file);
        }
        catch (Exception error) when (error is not (InputException or OutOfMemoryException))
        {
            // The library has no one exception for a damaged file: it fails wherever the damage leads it.
            throw new InputException("bad-workbook", file.Name, "the workbook is damaged or cut short; save it again as .xlsx or CSV");
        }
    }

    private static bool IsCompoundFile(ReadOnlySpan<byte> content) => content is [0xD0, 0xCF, 0x11, 0xE0, ..];

    private static List<Sheet> ReadSheets(NamedFile file)
    {
        using var reader = ExcelReaderFactory.CreateOpenXmlReader(WorkbookArchive.Unpack(file));
        var sheets = new List<Sheet>();
        long grid = 0;
        int kept = 0;
        do
        {
            // One stray cell in a far corner makes a small file span billions of empty ones, all of which the library visits.
            if ((grid += (long)reader.RowCount * Math.Max(reader.FieldCount, 20)) > LargestGrid)
            {
                throw new InputException("too-large", file.Name, "its sheets span too many cells; delete the unused rows and columns");
            }

            if (reader.VisibleState is "hidden" or "veryhidden")
            {
                continue;
            }

            var rows = new List<SheetRow>();
            var merged = new MergedCells(reader.MergeCells ?? []);
            for (int number = 1; reader.Read(); number++)
            {
                if (merged.Fill(number - 1, ReadRow(reader)) is { Length: > 0 } cells)
                {
                    kept += cells.Length;
                    rows.Add(kept <= Sheet.MostCells ? new SheetRow(number, cells) : throw InputLimits.Exceeded(file.Name, Sheet.MostCells, "cells"));
                }
            }

            sheets.Add(new Sheet($"{file.Name}, sheet '{Excerpt.Of(reader.Name)}'", reader.Name ?? "", rows, null));
        }
        while (reader.NextResult());
        return sheets;
    }

    private static Cell[] ReadRow(IExcelDataReader reader)
    {
        int width = reader.FieldCount;
        while (width > 0 && (reader.IsDBNull(width - 1) || ReadCell(reader, width - 1).Text.Length == 0))
        {
            width--;
        }

        return [.. Enumerable.Range(0, width).Select(column => ReadCell(reader, column))];
    }

    private static Cell ReadCell(IExcelDataReader reader, int column) => reader.GetValue(column) switch
    {
        null => Cell.Empty,
        double number => new Cell(Shown(number, reader.GetNumberFormatString(column)), number),
        TimeSpan span => new Cell(ClockTime.Format(span.TotalSeconds, withSeconds: true)),
        DateTime moment => new Cell(Shown(moment)),
        var other => Cell.FromText(Convert.ToString(other, CultureInfo.InvariantCulture) ?? ""),
    };

    /// <summary>The formats 000 and 0.00 carry meaning: the id 007, and the time 8.30.</summary>
    private static string Shown(double number, string? format)
    {
        bool padded = format == "0.00" ? Math.Round(number, 2) == number : format is ['0', ..] && format.All(c => c == '0') && double.IsInteger(number);
        return number.ToString(padded ? format : "0.###############", CultureInfo.InvariantCulture);
    }

    /// <summary>A time without a date arrives as one in the first days of Excel's calendar, which begins in 1900 or in 1904.</summary>
    private static string Shown(DateTime moment)
    {
        if (moment.Year <= 1904)
        {
            DateTime origin = moment.Year == 1904 ? new DateTime(1904, 1, 1) : new DateTime(1899, 12, 31);
            return ClockTime.Format((moment - origin).TotalSeconds, withSeconds: true);
        }

        return moment.AddSeconds(0.5).ToString(moment == moment.Date ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture);
    }
}
