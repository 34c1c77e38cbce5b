using System.Text.RegularExpressions;

namespace IslandAco.Formats.Tables.Cells;

/// <summary>Degrees as people write them, alone or as a pair.</summary>
internal static partial class Coordinates
{
    private const string Value = @"[-+\u2212]?[0-9]{1,9}(\.[0-9]+)?( ?\u00B0)?( ?[NSEW])?";
    private const string CommaValue = @"[-+\u2212]?[0-9]{1,9},[0-9]+( ?\u00B0)?( ?[NSEW])?";

    public static double Latitude(string text, double? stored = null) => Degrees(text, stored, 90, "NS");

    public static double Longitude(string text, double? stored = null) => Degrees(text, stored, 180, "EW");

    /// <summary>Parts "53.8, -1.5", "(53.8 -1.5)", "53,8; -1,5" or "POINT(-1.5 53.8)" into its two values, as written.</summary>
    public static (string First, string Second)? Split(string text) =>
        text.Length <= 100 && Pair().Match(text) is { Success: true } pair ? (pair.Groups["a"].Value, pair.Groups["b"].Value) : null;

    /// <summary>Whether the cell itself shows that the longitude comes first, as WKT and compass points do; null if it does not show.</summary>
    public static bool? IsLongitudeFirst(string text) =>
        text.Contains("POINT", StringComparison.OrdinalIgnoreCase) ? true
        : Split(text)?.First[^1] switch
        {
            'E' or 'W' => true,
            'N' or 'S' => false,
            _ => null,
        };

    /// <summary>A pair of degrees, in the given order unless the cell shows its own.</summary>
    public static Point Parse(string text, bool longitudeFirst)
    {
        var (first, second) = Split(text) ?? throw new FormatException($"'{Excerpt.Of(text)}' is not two coordinates such as 53.77, -1.52");
        return IsLongitudeFirst(text) ?? longitudeFirst
            ? new Point(Longitude(first), Latitude(second))
            : new Point(Longitude(second), Latitude(first));
    }

    private static double Degrees(string text, double? stored, int most, string sides)
    {
        int side = sides.IndexOf(text[^1], StringComparison.Ordinal);
        double value = stored ?? NumberStyle.ParseSmall((side < 0 ? text : text[..^1]).TrimEnd(' ', '\u00B0'));
        string hint = Math.Abs(value) > 180 ? "; a decimal mark may be missing" : "; latitude and longitude may be swapped";
        return Math.Abs(value) <= most
            ? (side == 1 ? -Math.Abs(value) : value)
            : throw new FormatException($"'{Excerpt.Of(text)}' is not between -{most} and {most} degrees{hint}");
    }

    [GeneratedRegex(
        @"^(SRID=4326;)?((?i:POINT) ?)?[(\[]? *((?<a>" + Value + ")( *[,;|/] *| +)(?<b>" + Value + ")"
        + "|(?<a>" + CommaValue + ")( *[;|/] *|,? +)(?<b>" + CommaValue + @")) *[)\]]?$",
        RegexOptions.ExplicitCapture | RegexOptions.CultureInvariant)]
    private static partial Regex Pair();
}
