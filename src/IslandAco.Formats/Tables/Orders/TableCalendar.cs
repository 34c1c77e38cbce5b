using IslandAco.Formats.Tables.Cells;
using IslandAco.Formats.Tables.Columns;
using IslandAco.Formats.Tables.Mapping;

namespace IslandAco.Formats.Tables.Orders;

/// <summary>The dates in a set of tables. Time 0 is the midnight before the earliest, at the first offset from UTC that they give.</summary>
internal sealed class TableCalendar
{
    // Spreadsheets and databases put a time without a date on one of their first days.
    private static readonly DateOnly FirstRealDate = new(1971, 1, 1);

    private readonly (Table Table, Column Column, Moment Moment)[] times;
    private readonly Dictionary<string, DateOnly?> dates;
    private readonly int firstDay;

    public TableCalendar(IReadOnlyList<Table> tables)
    {
        times =
        [
            .. from table in tables
               from column in table.Columns
               where column.Field.IsClock()
               from text in table.Rows.Select(row => row[column]).Where(cell => !cell.IsBlank).Select(cell => cell.Text).Distinct()
               from moment in MomentsIn(text, column)
               select (table, column, moment),
        ];
        Moment[] dated = [.. times.Select(time => time.Moment).Where(moment => moment.Date.Length > 0)];
        var style = DateStyle.Of(times.Select(time => time.Column.Unit), dated.Select(moment => moment.Date).Distinct());
        dates = dated.Select(moment => moment.Date).Distinct().ToDictionary(date => date, style.Parse);
        Offset = times.Select(time => time.Moment.Offset).FirstOrDefault(offset => offset is not null);

        int? DayOf(Moment moment) => dates[moment.Date]?.DayNumber + (((ClockTime.TryParse(moment.Clock) ?? 0) + Shift(moment)) < 0 ? -1 : 0);
        int? earliest = dated.Min(DayOf);
        firstDay = earliest ?? 0;
        FirstDay = earliest >= FirstRealDate.DayNumber ? earliest : null;
    }

    /// <summary>The day number of time 0; null without dates, or if it is not known which day they name.</summary>
    public int? FirstDay { get; }

    /// <summary>The minutes ahead of UTC.</summary>
    public int? Offset { get; }

    public bool HasSeveralDays => dates.Count > 1;

    /// <summary>The time of the midnight before a moment. One without a date is on the first day.</summary>
    public double StartOfDay(Moment moment)
    {
        DateOnly? date = dates.GetValueOrDefault(moment.Date);
        if (date is null && moment.Date.Length > 0 && HasSeveralDays)
        {
            throw new MissingUnitException(
                $"'{Excerpt.Of(moment.Date)}' is no date, or the day cannot be told from the month; "
                    + "add (dmy) to the header if the day is first and (mdy) if not",
                "dmy");
        }

        return ((date?.DayNumber - firstDay ?? 0) * ClockTime.Day) + Shift(moment);
    }

    /// <summary>Says what had to be assumed. <paramref name="hasShiftFlag"/> counts as a time without a date.</summary>
    public void Report(bool hasShiftFlag)
    {
        if (Array.Find(times, time => time.Moment.Date.Length > 0) is not ({ } table, { } column, var moment))
        {
            return;
        }

        if (!HasSeveralDays && dates[moment.Date] is null)
        {
            string Flag(string order) => table.Advice.Flag(column, $"{MappingFile.NameOf(column, table.Schema)} ({order})");
            table.Doubt(column, $"in '{moment.Date}' the day cannot be told from the month, so the results have times without dates; "
                + $"add {Flag("dmy")} if the day is first, or {Flag("mdy")} if the month is");
        }

        // A row's own closing time takes its opening's date, and a depot's hours and a break hold on each day.
        bool HasUndatedOpening(TableRow row) => !OrderRows.SaysDepot(row)
            && new[] { row[Field.Earliest], row[Field.Window] }.Any(cell => !cell.IsBlank && !Moment.StartsWithADate(cell.Text));
        bool hasUndated = hasShiftFlag
            || times.Select(time => time.Table).Distinct().Any(one => one.Schema.Role != Schema.DepotsRole && one.Rows.Any(HasUndatedOpening));
        if (HasSeveralDays && hasUndated)
        {
            table.Warn("dates", column, "there are several dates, so a window or shift without one counts on the first day only; "
                + "give each day's vehicles a row with dates");
        }

        if (Offset == 0 && (hasShiftFlag || times.Any(time => time.Moment is { Offset: null, Date: "" })))
        {
            table.Warn("dates", column, "these times are in UTC, so those without a date, such as the shifts, count as UTC too");
        }
    }

    private static Moment[] MomentsIn(string text, Column column) => column.Field is Field.Window or Field.BreakWindow
        ? [.. Moment.ListedRanges(text).Select(Moment.Range).SelectMany(range => range is var (open, close) ? new[] { open, close } : [])]
        : [Moment.Of(text)];

    private double Shift(Moment moment) => (Offset - moment.Offset ?? 0) * Quantity.Minute;
}
