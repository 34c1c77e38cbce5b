using System.Globalization;

namespace IslandAco.Experiments.Summaries;

/// <summary>A table of a summary, as plain text.</summary>
/// <param name="Title">Its heading.</param>
/// <param name="Note">How to read it.</param>
/// <param name="Labels">How many columns at the left hold names; the others hold figures.</param>
/// <param name="Headers">The columns' names.</param>
/// <param name="Rows">The cells.</param>
internal sealed record Table(string Title, string Note, int Labels, string[] Headers, string[][] Rows)
{
    /// <summary>A column that is empty in every row, such as the gaps without best-known values, is left out.</summary>
    public static Table Of<T>(string title, string note, int labels, IEnumerable<T> items, params (string Header, Func<T, string> Cell)[] columns)
    {
        string[][] rows = [.. items.Select(item => columns.Select(column => column.Cell(item)).ToArray())];
        int[] kept = [.. Enumerable.Range(0, columns.Length).Where(column => rows.Any(row => row[column].Length > 0))];
        return new Table(
            title, note, labels, [.. kept.Select(column => columns[column].Header)], [.. rows.Select(row => kept.Select(column => row[column]).ToArray())]);
    }

    // Adding 0 turns the -0 of a tiny negative gap into 0.
    public static string Figure(double? value, int decimals = 2) =>
        value is { } number ? (Math.Round(number, decimals) + 0.0).ToString($"F{decimals}", CultureInfo.InvariantCulture) : "";
}
