using IslandAco.Colonies.Flat;

namespace IslandAco.Colonies.Ants;

/// <summary>
/// Crosses two tours by whole routes. The child takes the donor's routes nearest to a random stop, in place of as many of the
/// host's that share most with them. The host's other routes give up the stops that are then served twice, and the rest are inserted.
/// </summary>
internal sealed class RouteCrossover(FlatProblem flat, RandomStream random)
{
    /// <summary>The more routes move, the more stops fall between the parents' routes and have to be inserted.</summary>
    private const int MostRoutes = 10;

    private readonly TourCompletion completion = new(flat);
    private readonly bool[] isDonated = new bool[flat.Depot];
    private readonly int[] routes = new int[flat.Depot];
    private readonly double[] keys = new double[flat.Depot];
    private readonly int[] draft = new int[flat.Depot];

    /// <summary>The donor needs a route. The child keeps to the fleet, and may leave stops out.</summary>
    public void Cross(Tour host, Tour donor, Tour child)
    {
        child.Clear();
        int count = 1 + random.Next(Math.Clamp(donor.RouteCount - 1, 1, MostRoutes));
        Donate(donor, count, child);
        Inherit(host, count, child);
        child.TrimToFleet();
        completion.Complete(child);
    }

    private void Donate(Tour donor, int count, Tour child)
    {
        int centre = donor.Stops[random.Next(donor.Served)];
        for (int route = 0; route < donor.RouteCount; route++)
        {
            keys[route] = double.PositiveInfinity;
            foreach (int stop in donor.Route(route))
            {
                keys[route] = Math.Min(keys[route], stop == centre ? 0 : flat.Cost[centre, stop]);
            }
        }

        Array.Clear(isDonated);
        foreach (int route in SortByKey(donor.RouteCount)[..count])
        {
            Add(donor.Route(route), child);
            foreach (int stop in donor.Route(route))
            {
                isDonated[stop] = true;
            }
        }
    }

    private void Inherit(Tour host, int replaced, Tour child)
    {
        for (int route = 0; route < host.RouteCount; route++)
        {
            keys[route] = (double)NotDonated(host.Route(route)).Length / host.Route(route).Length;
        }

        foreach (int route in SortByKey(host.RouteCount)[Math.Min(replaced, host.RouteCount)..])
        {
            Add(NotDonated(host.Route(route)), child);
        }
    }

    private ReadOnlySpan<int> SortByKey(int count)
    {
        for (int route = 0; route < count; route++)
        {
            routes[route] = route;
        }

        keys.AsSpan(0, count).Sort(routes.AsSpan(0, count));
        return routes.AsSpan(0, count);
    }

    private ReadOnlySpan<int> NotDonated(ReadOnlySpan<int> route)
    {
        int count = 0;
        foreach (int stop in route)
        {
            draft[count] = stop;
            count += isDonated[stop] ? 0 : 1;
        }

        return draft.AsSpan(0, count);
    }

    /// <summary>Without the triangle inequality, a route that has lost stops may break a rule. It is then left out.</summary>
    private void Add(ReadOnlySpan<int> route, Tour child)
    {
        double price = new FlatPricer(flat).Price(0, route);
        if (!route.IsEmpty && double.IsFinite(price))
        {
            child.Add(route, price, child.RouteCount);
        }
    }
}
