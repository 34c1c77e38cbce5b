using System.Globalization;
using System.Text.RegularExpressions;

namespace IslandAco.Formats.Tables.Cells;

/// <summary>How a set of tables writes dates. Most speak for themselves; 01/02/2030 needs <paramref name="DayFirst"/>.</summary>
internal readonly partial record struct DateStyle(bool? DayFirst)
{
    private static readonly string[] Plain =
    [
        "yyyy-M-d", "yyyy/M/d", "yyyy.M.d", "d MMM yyyy", "d MMMM yyyy", "d-MMM-yyyy", "d-MMMM-yyyy", "d-MMM-yy",
        "MMM d, yyyy", "MMMM d, yyyy", "MMM d yyyy", "MMMM d yyyy",
    ];

    /// <summary>The order that a column's unit states, as in "(dmy)" or "(mm/dd/yyyy)", or else the one that the dates prove.</summary>
    public static DateStyle Of(IEnumerable<string> units, IEnumerable<string> dates) =>
        new(Agreed(units.Select(Stated)) ?? Agreed(dates.Select(Proven)));

    /// <summary>Null if there is no such date, or its day cannot be told from its month.</summary>
    public DateOnly? Parse(string text)
    {
        if (Numeric().Match(text) is not { Success: true } parts)
        {
            return Exact(text, Plain);
        }

        string first = parts.Groups["a"].Value;
        string second = parts.Groups["b"].Value;
        string year = parts.Groups["year"].Value.Length == 2 ? $"20{parts.Groups["year"].Value}" : parts.Groups["year"].Value;
        DateOnly? dayFirst = Exact($"{year}-{second}-{first}", Plain);
        DateOnly? monthFirst = Exact($"{year}-{first}-{second}", Plain);
        return DayFirst switch
        {
            true => dayFirst,
            false => monthFirst,
            null => dayFirst == monthFirst ? dayFirst : null,
        };
    }

    private static DateOnly? Exact(string text, string[] formats) =>
        DateOnly.TryParseExact(text, formats, CultureInfo.InvariantCulture, DateTimeStyles.None, out DateOnly date) ? date : null;

    private static bool? Agreed(IEnumerable<bool?> orders) => orders.OfType<bool>().Distinct().ToArray() is [var only] ? only : null;

    private static bool? Stated(string unit) => unit switch
    {
        "dmy" or ['d', 'd', 'm', 'm', ..] => true,
        "mdy" or ['m', 'm', 'd', 'd', ..] => false,
        _ => null,
    };

    // Where dates are written with points, the day comes first.
    private static bool? Proven(string text) => Numeric().Match(text) is not { Success: true } parts ? null
        : Quantity.Whole(parts.Groups["b"]) > 12 ? false
        : Quantity.Whole(parts.Groups["a"]) > 12 || text.Contains('.', StringComparison.Ordinal) ? true
        : null;

    [GeneratedRegex("^(?<a>[0-9]{1,2})[-/.](?<b>[0-9]{1,2})[-/.](?<year>[0-9]{2}|[0-9]{4})$")]
    private static partial Regex Numeric();
}
