namespace IslandAco.Cli.Display;

/// <summary>Rows in aligned columns.</summary>
internal static class TextTable
{
    public static IEnumerable<string> Of(string[] headings, IEnumerable<object?[]> rows)
    {
        string[][] cells = [headings, .. rows.Select(row => row.Select(cell => FormattableString.Invariant($"{cell ?? "-"}")).ToArray())];
        int[] widths = [.. headings.Select((_, column) => cells.Max(row => row[column].Length))];
        return cells.Select(row => string.Join("  ", row.Select((cell, column) => cell.PadRight(widths[column]))).TrimEnd());
    }
}
