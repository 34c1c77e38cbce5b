using IslandAco.Formats.Tables.Sheets;

namespace IslandAco.Formats.Tables.Cells;

/// <summary>Finds things by an id that may have been through a spreadsheet, which turns 007 into 7.</summary>
internal sealed class IdIndex<T>
{
    private readonly ILookup<string, T> exact;
    private readonly ILookup<string, string> loose;

    public IdIndex(IEnumerable<(string Id, T Value)> entries)
    {
        exact = entries.ToLookup(entry => Cell.FromText(FormulaGuard.Add(entry.Id)).Text, entry => entry.Value);
        loose = exact.ToLookup(group => Loose(group.Key), group => group.Key);
    }

    /// <summary>What has this very id, or else the one id that a spreadsheet could have turned into it.</summary>
    public T[] Find(string id) => exact.Contains(id) ? [.. exact[id]] : loose[Loose(id)].ToArray() is [var only] ? [.. exact[only]] : [];

    private static string Loose(string id)
    {
        string text = id.TrimStart('\'').Replace(',', '.').ToUpperInvariant();
        bool isNumber = text.Length > 0 && text.All(c => char.IsAsciiDigit(c) || c == '.');
        return isNumber ? (text.Contains('.') ? text.TrimEnd('0').TrimEnd('.') : text).TrimStart('0').PadLeft(1, '0') : text;
    }
}
