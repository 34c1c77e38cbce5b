using IslandAco.Formats.Tables.Cells;

namespace IslandAco.Formats.Tables.Orders;

/// <summary>Places clock times within the hours that the fleet works: on a night shift, 1:00 comes after 23:00.</summary>
internal readonly record struct WorkingDay(TimeWindow Hours)
{
    private bool PassesMidnight => Hours.Close is > ClockTime.Day and < double.PositiveInfinity;

    public static WorkingDay Of(IReadOnlyCollection<Vehicle> vehicles) => new(vehicles.Count == 0
        ? TimeWindow.Always
        : new TimeWindow(vehicles.Min(vehicle => vehicle.Shift.Open), vehicles.Max(vehicle => vehicle.Shift.Close)));

    /// <summary>Moves a window that is over before the day of a shift begins to that day.</summary>
    public static TimeWindow OnTheDayOf(TimeWindow shift, TimeWindow window)
    {
        double midnight = Math.Floor(Math.Max(0, shift.Open) / ClockTime.Day) * ClockTime.Day;
        return window.Close <= midnight ? new TimeWindow(window.Open + midnight, window.Close + midnight) : window;
    }

    /// <summary>Whether a window that runs past midnight more likely has its ends swapped, or lacks a PM.</summary>
    public bool Doubts(TimeWindow window) => !PassesMidnight && window.Close is > ClockTime.Day and < double.PositiveInfinity
        && window.Close - ClockTime.Day < window.Open && window.Open < ClockTime.Day
        && (double.IsFinite(Hours.Close) || window.Close - window.Open > ClockTime.Day / 2);

    /// <summary>The windows in order and apart, each on the day on which it meets the working hours.</summary>
    public TimeWindow[] Place(IEnumerable<TimeWindow> windows)
    {
        var merged = new List<TimeWindow>();
        foreach (TimeWindow window in windows.Select(OnTheRightDay).OrderBy(window => window.Open))
        {
            if (merged.Count > 0 && window.Open <= merged[^1].Close)
            {
                merged[^1] = merged[^1] with { Close = Math.Max(merged[^1].Close, window.Close) };
            }
            else
            {
                merged.Add(window with { Open = Math.Max(0, window.Open) });
            }
        }

        return [.. merged];
    }

    public bool MovesToNextDay(TimeWindow window) => OnTheRightDay(window) != window;

    private TimeWindow OnTheRightDay(TimeWindow window)
    {
        if (!PassesMidnight || Math.Max(0, window.Open) + ClockTime.Day > Hours.Close)
        {
            return window;
        }

        // Without a closing time, "from 1:00" on a night shift still means after midnight; without an opening time, "by 2:00" allows the evening.
        bool over = (double.IsFinite(window.Close) ? window.Close : window.Open) < Hours.Open && (window.Open > 0 || double.IsFinite(window.Close));
        return over ? new(window.Open + ClockTime.Day, window.Close + ClockTime.Day) : window;
    }
}
