using System.Text.RegularExpressions;

namespace IslandAco.Formats.Tables.Cells;

/// <summary>Amounts of money, which may carry their currency.</summary>
internal static partial class Money
{
    public static bool HasCurrency(string text) => text.Length > 1 && Currency().IsMatch(text);

    public static string Bare(string text) => Currency().Replace(text, "");

    [GeneratedRegex(@"^(\p{Sc}|EUR|USD|GBP|CHF) ?| ?(\p{Sc}|EUR|USD|GBP|CHF)$", RegexOptions.ExplicitCapture)]
    private static partial Regex Currency();
}
