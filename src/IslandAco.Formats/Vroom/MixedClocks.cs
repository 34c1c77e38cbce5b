using IslandAco.Formats.Json;
using static System.FormattableString;

namespace IslandAco.Formats.Vroom;

/// <summary>Notices a request in which some windows are Unix times and others count from midnight, so that they never meet.</summary>
internal static class MixedClocks
{
    private const double UnixTimesFrom = 1e9;
    private const double TimesOfDayUntil = 31 * 86_400;

    public static void Report(Problem problem, JsonSource source)
    {
        (ProblemPart Part, int Index, TimeWindow Window)[] windows =
        [
            .. problem.Vehicles.SelectMany((vehicle, index) => vehicle.Breaks.SelectMany(pause => pause.Windows).Prepend(vehicle.Shift)
                .Select(window => (ProblemPart.Vehicles, index, window))),
            .. problem.Stops.SelectMany((stop, index) => stop.Windows.Select(window => (ProblemPart.Stops, index, window))),
        ];
        int late = Array.FindIndex(windows, entry => entry.Window.Open >= UnixTimesFrom);
        int early = Array.FindIndex(windows, entry => entry.Window.Close <= TimesOfDayUntil);
        if (late >= 0 && early >= 0)
        {
            string PathOf(int entry) => VroomPaths.Of(problem, windows[entry].Part, windows[entry].Index, "");
            source.Warn(
                PathOf(early),
                Invariant($"a window closes at {windows[early].Window.Close}, but one of {PathOf(late)} opens at {windows[late].Window.Open}; ")
                + "Unix times and seconds of the day seem to be mixed, and all times need the same origin");
        }
    }
}
