using IslandAco.Search.Compiling;

namespace IslandAco.Colonies.Focused.Directing;

/// <summary>Where stops and routes lie, roughly, for drawing the borders of regions.</summary>
internal sealed class RouteMap(Problem problem)
{
    private readonly Lazy<Point[]> points = new(() => SpatialOrder.Locate(problem, [.. Enumerable.Range(0, problem.Stops.Count)]));
    private readonly Lazy<Point?> depot = new(() => FindDepot(problem));

    /// <summary>Where all vehicles start, if that is one place on the same map as the stops.</summary>
    public Point? Depot => depot.Value;

    public Point Of(int stop) => points.Value[stop];

    public Point CentreOf(PlannedRoute route)
    {
        (double x, double y) = (0, 0);
        foreach (int stop in route.Stops)
        {
            (x, y) = (x + Of(stop).X, y + Of(stop).Y);
        }

        return new Point(x / route.Stops.Count, y / route.Stops.Count);
    }

    private static Point? FindDepot(Problem problem)
    {
        int?[] starts = [.. problem.Vehicles.Select(vehicle => vehicle.Start).Distinct().Take(2)];
        bool areStopsOnMap = problem.Stops.All(stop => problem.Places.ElementAtOrDefault(stop.Place) is not null);
        return areStopsOnMap && starts is [int start] ? problem.Places.ElementAtOrDefault(start) : null;
    }
}
