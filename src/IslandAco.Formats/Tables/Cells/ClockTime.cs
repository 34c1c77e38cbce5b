using System.Globalization;
using System.Text.RegularExpressions;

namespace IslandAco.Formats.Tables.Cells;

/// <summary>Times of day as people type them, in seconds from the midnight that begins the day of the plan.</summary>
internal static partial class ClockTime
{
    public const double Day = 86_400;

    /// <summary>Reads 8:30, 08.30, 8:30 AM, 8h30, 0830, 8, 25:30 and 1:30+1.</summary>
    public static double Parse(string text)
    {
        if (TryParse(text) is { } time)
        {
            return time;
        }

        string quoted = $"'{Excerpt.Of(text)}'";
        if (Decimal().IsMatch(text))
        {
            throw new MissingUnitException(
                $"{quoted} could be hours and minutes or decimal hours; write the time with a colon, as in 8:30. "
                    + "For decimal hours, add (h) to the header",
                likelyUnit: "h");
        }

        if (text.All(char.IsAsciiDigit))
        {
            throw new MissingUnitException(
                $"{quoted} is not a clock time such as 8:30; if it counts from midnight, add (min) or (s) to the header",
                likelyUnit: text.Length > 4 ? "s" : "min");
        }

        throw new FormatException($"{quoted} is not a clock time such as 8:30, 8:30 PM or 25:30");
    }

    public static double? TryParse(string text)
    {
        Match match = Clock().Match(text);
        int hour = Quantity.Whole(match.Groups["h"]);
        Group half = match.Groups["half"];
        if (!match.Success || (half.Success && hour > 12))
        {
            return null;
        }

        hour = half.Success ? (hour % 12) + (half.Value is "p" or "P" ? 12 : 0) : hour;
        return (Quantity.Whole(match.Groups["days"]) * Day) + (hour * Quantity.Hour) + (Quantity.Whole(match.Groups["m"]) * Quantity.Minute)
            + Quantity.Whole(match.Groups["s"]);
    }

    /// <summary>Reads a span's ends together, since an AM or PM at one may also hold for the other: 1-3pm, 9-5pm, 9am-5, 10-2am.</summary>
    public static (double Open, double Close) ParseEnds(string openText, string closeText)
    {
        const double Half = Day / 2;
        double open = Parse(openText);
        double close = Parse(closeText);
        bool openHasHalf = Clock().Match(openText).Groups["half"].Success;
        bool closeHasHalf = Clock().Match(closeText).Groups["half"].Success;

        // In "08:00-9:00 PM", the leading zero shows a 24-hour clock.
        bool isPaddedAlone = openText.StartsWith('0') && !closeText.StartsWith('0') && close % Half is >= Quantity.Hour and < 10 * Quantity.Hour;
        if (closeHasHalf && !openHasHalf && close < Day && OnADial(open) && !isPaddedAlone)
        {
            // The last time before the close at which a dial shows the opening.
            double span = (close - open + Day) % Half;
            return ((close - (span > 0 ? span : Half) + Day) % Day, close);
        }

        if (openHasHalf && !closeHasHalf && open < Day && OnADial(close))
        {
            double span = (close - open + Day) % Half;
            return (open, (open + (span > 0 ? span : Half)) % Day);
        }

        return (open, close);

        static bool OnADial(double time) => time is >= Quantity.Hour and < 13 * Quantity.Hour;
    }

    /// <summary>A window that closes at an earlier hour than it opens runs past midnight.</summary>
    public static TimeWindow Window(double open, double close) => close >= open ? new TimeWindow(open, close)
        : close + Day > open ? new TimeWindow(open, close + Day)
        : throw new FormatException($"it closes at {Format(close)}, before it opens at {Format(open)}");

    /// <summary>Parts "8:00-12:00" or "8 to 12" into its ends.</summary>
    public static bool TrySplitRange(string text, out string open, out string close)
    {
        string[] ends = RangeSeparator().Split(text);
        (open, close) = (ends[0].Trim(), ends[^1].Trim());
        return ends.Length == 2 && open.Length > 0 && close.Length > 0;
    }

    /// <summary>Hours count on past midnight, as in 25:30, which spreadsheets also read as a time.</summary>
    public static string Format(double seconds, bool withSeconds = false)
    {
        double whole = withSeconds ? Math.Round(seconds) : Math.Round(seconds / 60) * 60;
        string clock = string.Create(CultureInfo.InvariantCulture, $"{Math.Floor(whole / 3600):00}:{Math.Floor(whole % 3600 / 60):00}");
        return withSeconds ? string.Create(CultureInfo.InvariantCulture, $"{clock}:{whole % 60:00}") : clock;
    }

    [GeneratedRegex(
        @"^((?<h>[0-9]{1,2}):(?<m>[0-5][0-9])(:(?<s>[0-5][0-9])([.,][0-9]+)?)?|(?<h>[0-4]?[0-9])([.,hu](?<m>[0-5][0-9])(\.(?<s>[0-5][0-9]))?)?"
        + @"|(?<h>[0-2][0-9])(?<m>[0-5][0-9])) ?((?<half>[ap])\.? ?m?\.?|h|hrs|uhr|uur)?( ?\(?\+(?<days>[0-9]{1,2})d?\)?)?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture)]
    private static partial Regex Clock();

    [GeneratedRegex("^[0-9]{1,2}[.,][0-9]{1,2}$")]
    private static partial Regex Decimal();

    [GeneratedRegex(@"[-\u2013\u2014]| to |[.]{2}")]
    private static partial Regex RangeSeparator();
}
