using System.Globalization;
using System.Text.RegularExpressions;
using IslandAco.Formats.Tables.Cells;
using IslandAco.Formats.Tables.Columns;
using IslandAco.Formats.Tables.Sheets;

namespace IslandAco.Formats.Tables.Orders;

/// <summary>Reads the times of a set of tables on one clock, which starts at the midnight before the earliest date in them.</summary>
internal sealed partial class Timetable
{
    private readonly bool dayFractions;
    private readonly DateOnly? firstDate;
    private readonly bool oneDate;

    public Timetable(IEnumerable<Table> tables)
    {
        string[] times =
        [
            .. from table in tables
               from column in table.Columns
               where column.Field is Field.Earliest or Field.Latest or Field.BreakEarliest or Field.BreakLatest && Quantity.TimeUnit(column.Unit) is null
               from row in table.Rows
               select row[column].Text,
        ];
        string[] dates = [.. times.Select(time => SplitDate(time).Date).Where(date => date.Length > 0).Distinct()];
        dayFractions = times.Any(DayFraction().IsMatch) || times.All(time => time is "" or "0.25" or "0,25");
        firstDate = dates.Min(IsoDate);
        oneDate = dates.Length == 1;
    }

    /// <summary>The windows in a row's columns of one number, as written. An end that is left blank is infinite.</summary>
    public List<TimeWindow> Windows(TableRow row, Column? earliest, Column? latest, Column? ranges)
    {
        var windows = new List<TimeWindow>();
        double? open = row.Read(earliest, cell => Time(cell, earliest));
        if (row.Read(latest, cell => Window(open ?? double.NegativeInfinity, Time(cell, latest), cell)) is { } closed)
        {
            windows.Add(closed);
        }
        else if (open is { } opening)
        {
            windows.Add(new TimeWindow(opening, double.PositiveInfinity));
        }

        row.Read(ranges, cell =>
        {
            windows.AddRange(RangeList().Split(cell.Text).Where(range => range.Length > 0).Select(range => ClockTime.TrySplitRange(range, out string from, out string to)
                ? ClockTime.Window(ClockTime.Parse(from), ClockTime.Parse(to))
                : throw new FormatException($"'{Excerpt.Of(range)}' is not a span of time such as 8:00-12:00")));
            return true;
        });
        return windows;
    }

    private static TimeWindow Window(double open, double close, Cell closing) => close < open && SplitDate(closing.Text).Date.Length > 0
        ? throw new FormatException($"'{Excerpt.Of(closing.Text)}' is before the window opens")
        : ClockTime.Window(open, close == 0 && open <= 0 ? ClockTime.Day : close);

    private double Time(Cell cell, Column? column)
    {
        if (column is not null && Quantity.TimeUnit(column.Unit) is { } unit && !cell.Text.Contains(':'))
        {
            return NumberStyle.ParseSmall(cell.Text) * unit is >= 0 and < 1e10 and var seconds
                ? seconds
                : throw new FormatException($"'{Excerpt.Of(cell.Text)}' is not a time from midnight on");
        }

        var (date, clock) = SplitDate(cell.Text);
        if (date.Length == 0)
        {
            return dayFractions && SmallNumber().IsMatch(clock) ? Math.Round(NumberStyle.ParseSmall(clock) * ClockTime.Day) : ClockTime.Parse(clock);
        }

        int days = oneDate ? 0 : IsoDate(date)?.DayNumber - firstDate?.DayNumber
            ?? throw new FormatException($"in '{Excerpt.Of(date)}' the day cannot be told from the month; write dates as in 2030-01-31");
        return clock.Length > 0 || column?.Field == Field.Earliest
            ? (days * ClockTime.Day) + (clock.Length > 0 ? ClockTime.Parse(clock) : 0)
            : throw new FormatException($"'{Excerpt.Of(cell.Text)}' is a date without a time; add one, as in 17:00");
    }

    private static (string Date, string Clock) SplitDate(string text)
    {
        if (Serial().IsMatch(text))
        {
            double days = NumberStyle.ParseSmall(text);
            string date = DateTime.FromOADate(Math.Floor(days)).ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);
            return (date, ClockTime.Format(days % 1 * ClockTime.Day, withSeconds: true));
        }

        return Dated().Match(text) is { Success: true } match ? (match.Groups["date"].Value, match.Groups["clock"].Value) : ("", text);
    }

    private static DateOnly? IsoDate(string text) =>
        DateOnly.TryParseExact(text, ["yyyy-M-d", "yyyy/M/d"], CultureInfo.InvariantCulture, DateTimeStyles.None, out var date) ? date : null;

    [GeneratedRegex(@"^(?<date>[0-9]{4}[-/][0-9]{1,2}[-/][0-9]{1,2}|[0-9]{1,2}[-/.][0-9]{1,2}[-/.][0-9]{4}|[0-9]{1,2}/[0-9]{1,2}/[0-9]{2})([T ] *(?<clock>.+?)Z?)?$")]
    private static partial Regex Dated();

    /// <summary>A date and time as Excel counts them, in days since 1900.</summary>
    [GeneratedRegex("^[45][0-9]{4}[.,][0-9]+$")]
    private static partial Regex Serial();

    /// <summary>Only a part of a day looks like this. Where there is one, 0.25 is 6:00 and not 0:25.</summary>
    [GeneratedRegex("^([01][.,][0-9]{3,}|0[.,][1-9]|0[.,][6-9][0-9])$")]
    private static partial Regex DayFraction();

    [GeneratedRegex("^[01]([.,][0-9]+)?$")]
    private static partial Regex SmallNumber();

    [GeneratedRegex(@" ?(?:[;|/&\n]|,(?![0-9]{2}(?![0-9:.,]))|\band\b) ?")]
    private static partial Regex RangeList();
}
