using System.Text;
using IslandAco.Formats.Plans;
using static System.FormattableString;

namespace IslandAco.Formats;

/// <summary>Writes VRPLIB's <c>.sol</c>. Where vehicles differ, route k is vehicle k's, and an idle vehicle has an empty one.</summary>
internal static class RouteFileWriter
{
    public static void Write(Solution solution, Stream stream)
    {
        var names = new StopNames(solution.Problem);
        ILookup<int, PlannedRoute> byVehicle = solution.Plan.Routes.Where(route => route.Stops.Count > 0).ToLookup(route => route.Vehicle);
        IEnumerable<(int Index, PlannedRoute Route)> routes = Fleets.AreInterchangeable(solution.Problem)
            ? byVehicle.SelectMany(same => same).Index()
            : Enumerable.Range(0, solution.Problem.Vehicles.Count)
                .SelectMany(vehicle => byVehicle[vehicle].DefaultIfEmpty(new PlannedRoute(vehicle, [])).Select(route => (vehicle, route)));

        using var writer = new StreamWriter(stream, new UTF8Encoding(false), leaveOpen: true) { NewLine = "\n" };
        foreach ((int index, PlannedRoute route) in routes)
        {
            writer.WriteLine(string.Join(' ', route.Stops.Select(names.WordFor).Prepend(Invariant($"Route #{index + 1}:"))));
        }

        writer.WriteLine(Invariant($"Cost {solution.Cost:0.######}"));
    }
}
