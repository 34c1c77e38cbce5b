namespace IslandAco.Formats.Tables.Sheets;

/// <summary>Keeps text such as =1+1 from running as a formula when a spreadsheet opens a CSV file.</summary>
internal static class FormulaGuard
{
    public static string Add(string text) => LooksLikeFormula(text) ? $"'{text}" : text;

    /// <summary>Undoes <see cref="Add"/>, and the ="007" with which other programs keep leading zeros.</summary>
    public static string Remove(string text) => text switch
    {
        ['\'', ..] when LooksLikeFormula(text) => text[1..],
        ['=', '"', .. var inner, '"'] when !inner.Contains('"') => inner,
        _ => text,
    };

    // Looking past apostrophes makes the guard reversible for text that already has one.
    private static bool LooksLikeFormula(string text) =>
        text.AsSpan().TrimStart('\'').TrimStart() is ['=' or '+' or '-' or '@' or '\uFF1D' or '\uFF0B' or '\uFF0D' or '\uFF20', ..];
}
