using System.Globalization;
using System.Text.RegularExpressions;

namespace IslandAco.Formats.Tables.Cells;

/// <summary>Lengths of time and distance, with or without their unit.</summary>
internal static partial class Quantity
{
    public const double Minute = 60;
    public const double Hour = 3600;
    public const double Kilometre = 1000;
    public const double Mile = 1609.344;

    /// <summary>The seconds in a unit of time.</summary>
    public static double? TimeUnit(string word) => word.ToLowerInvariant() switch
    {
        "s" or "sec" or "secs" or "second" or "seconds" => 1,
        "m" or "min" or "mins" or "minute" or "minutes" => Minute,
        "h" or "hr" or "hrs" or "hour" or "hours" => Hour,
        _ => null,
    };

    /// <summary>The metres in a unit of distance.</summary>
    public static double? DistanceUnit(string word) => word.ToLowerInvariant() switch
    {
        "m" or "metre" or "metres" or "meter" or "meters" => 1,
        "km" or "kms" or "kilometre" or "kilometres" or "kilometer" or "kilometers" => Kilometre,
        "mi" or "mile" or "miles" => Mile,
        _ => null,
    };

    /// <summary>The seconds in "90 s", "1h30" or "1:30"; a bare number counts in <paramref name="unit"/>.</summary>
    public static double Duration(string text, double unit, NumberStyle numbers) => HoursAndMinutes().Match(text) is { Success: true } parts
        ? (Whole(parts.Groups["h"]) * Hour) + (Whole(parts.Groups["m"]) * Minute) + Whole(parts.Groups["s"])
        : Measure(text, unit, numbers, TimeUnit, "a length of time such as 15 min, 1.5 h or 1:30");

    /// <summary>The metres in "120 km"; a bare number counts in <paramref name="unit"/>.</summary>
    public static double Distance(string text, double unit, NumberStyle numbers) =>
        Measure(text, unit, numbers, DistanceUnit, "a distance such as 120 km");

    /// <summary>Parts "12 kg" into "12" and "kg".</summary>
    public static (string Number, string Unit) Split(string text) =>
        text.Length > 0 && WithUnit().Match(text) is { Success: true } match ? (match.Groups["number"].Value, match.Groups["unit"].Value) : (text, "");

    public static int Whole(Group digits) => digits.Success ? int.Parse(digits.ValueSpan, CultureInfo.InvariantCulture) : 0;

    private static double Measure(string text, double unit, NumberStyle numbers, Func<string, double?> unitOf, string what)
    {
        var (number, word) = Split(text);
        double? factor = word.Length == 0 ? unit : unitOf(word);
        return factor is not null && number.Any(char.IsAsciiDigit)
            ? numbers.Parse(number) * factor.Value
            : throw new FormatException($"'{Excerpt.Of(text)}' is not {what}");
    }

    [GeneratedRegex(@"^(?<h>[0-9]{1,4})(:(?<m>[0-5][0-9])(:(?<s>[0-5][0-9]))?| ?[hH] ?(?<m>[0-5]?[0-9]) ?(m|min)?)$")]
    private static partial Regex HoursAndMinutes();

    [GeneratedRegex(@"^(?<number>[-+0-9.,' ]*[0-9]) ?(?<unit>\p{L}+[23\u00B2\u00B3]?)\.?$")]
    private static partial Regex WithUnit();
}
