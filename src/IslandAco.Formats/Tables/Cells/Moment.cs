using System.Globalization;
using System.Text.RegularExpressions;

namespace IslandAco.Formats.Tables.Cells;

/// <summary>A cell of time in its parts, as written. Either text may be empty.</summary>
/// <param name="Date">Such as 2030-01-31, 31/01/2030 or 31 Jan 2030.</param>
/// <param name="Clock">What is left, which should be a time of day.</param>
/// <param name="Offset">The minutes ahead of UTC, if it says.</param>
internal readonly partial record struct Moment(string Date, string Clock, int? Offset = null)
{
    private const int Longest = 100;

    private const string DatePattern = @"^((mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? )?"
        + "(?<date>[0-9]{4}[-/.][0-9]{1,2}[-/.][0-9]{1,2}|[0-9]{1,2}[-/.][0-9]{1,2}[-/.][0-9]{4}|[0-9]{1,2}/[0-9]{1,2}/[0-9]{2}"
        + "|[0-9]{1,2}[- ][a-z]{3,9}[- ][0-9]{4}|[0-9]{1,2}-[a-z]{3}-[0-9]{2}|[a-z]{3,9} [0-9]{1,2},? [0-9]{4})";

    public static Moment Of(string text)
    {
        if (text.Length is <= 5 or > Longest)
        {
            return new Moment("", text);
        }

        if (Serial().IsMatch(text))
        {
            double days = NumberStyle.ParseSmall(text);
            string day = DateTime.FromOADate(Math.Floor(days)).ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);
            return new Moment(day, ClockTime.Format(days % 1 * ClockTime.Day, withSeconds: true));
        }

        Match dated = Dated().Match(text);
        string clock = dated.Success ? dated.Groups["clock"].Value : text;
        Match zone = Zoned().Match(clock);

        // "9:00-12:00" is a window, so an offset behind UTC needs more to show that it is one.
        bool isBehind = zone.Groups["sign"].Value == "-";
        bool isSure = zone.Groups["name"].Success || dated.Groups["iso"].Success || (dated.Success && zone.Groups["seconds"].Success);
        bool addsDays = !dated.Success && !isSure && !zone.Groups["m"].Success;
        if (!zone.Success || (isBehind && !isSure) || addsDays)
        {
            return new Moment(dated.Groups["date"].Value, clock);
        }

        int minutes = (60 * Quantity.Whole(zone.Groups["h"])) + Quantity.Whole(zone.Groups["m"]);
        return new Moment(dated.Groups["date"].Value, zone.Groups["clock"].Value, isBehind ? -minutes : minutes);
    }

    public static bool StartsWithADate(string text) => StartsWithDate().IsMatch(text) || Serial().IsMatch(text);

    /// <summary>The spans of a cell such as "8-12; 14-16". Dates have slashes and commas of their own.</summary>
    public static IEnumerable<string> ListedRanges(string text) =>
        (StartsWithDate().IsMatch(text) ? DatedList() : List()).Split(text).Where(range => range.Length > 0);

    /// <summary>The two ends of a span; null if it has not two.</summary>
    public static (Moment Open, Moment Close)? Range(string text)
    {
        if (!StartsWithDate().IsMatch(text))
        {
            return ClockTime.TrySplitRange(text, out string open, out string close) ? (Of(open), Of(close)) : null;
        }

        // Dates and offsets have dashes too, so the right one is that with a whole time on either side.
        foreach (Match separator in Separator().Matches(text.Length <= Longest ? text : ""))
        {
            Moment open = Of(text[..separator.Index].Trim());
            Moment close = Of(text[(separator.Index + separator.Length)..].Trim());
            if (open.Date.Length > 0 && ClockTime.TryParse(open.Clock) is not null && ClockTime.TryParse(close.Clock) is not null)
            {
                return (open, close);
            }
        }

        return null;
    }

    [GeneratedRegex(
        DatePattern + "(((?<iso>T)|,? ) *(?<clock>.+))?$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture)]
    private static partial Regex Dated();

    [GeneratedRegex(DatePattern, RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture)]
    private static partial Regex StartsWithDate();

    [GeneratedRegex(
        "^(?<clock>[0-9]{1,2}:[0-9]{2}(?<seconds>:[0-9]{2}([.,][0-9]+)?)?( ?[AaPp][Mm])?) ?"
        + "((?<name>Z|UTC|GMT)|(?<name>UTC|GMT)?(?<sign>[-+])(?<h>0[0-9]|1[0-4]|(?<=[CT].)[0-9])(:?(?<m>[0-5][0-9]))?)$",
        RegexOptions.ExplicitCapture)]
    private static partial Regex Zoned();

    /// <summary>A date and time as Excel counts them, in days since 1900.</summary>
    [GeneratedRegex("^[45][0-9]{4}[.,][0-9]+$")]
    private static partial Regex Serial();

    [GeneratedRegex(@"[-/\u2013\u2014]| to |[.]{2}")]
    private static partial Regex Separator();

    [GeneratedRegex(@" ?(?:[;|/&\n]|,(?![0-9]{2}(?![0-9:.,]))|\band\b) ?")]
    private static partial Regex List();

    [GeneratedRegex(@" ?(?:[;|&\n]|\band\b) ?")]
    private static partial Regex DatedList();
}
