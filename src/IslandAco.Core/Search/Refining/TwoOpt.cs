namespace IslandAco.Search.Refining;

/// <summary>Reverses a part of a route.</summary>
internal static class TwoOpt
{
    public static bool Try<TPricer>(RouteSet<TPricer> routes, Visit stop, Visit neighbour)
        where TPricer : struct, IRoutePricer
    {
        WorkingRoute route = stop.Route;
        if (route != neighbour.Route)
        {
            return false;
        }

        int first = Math.Min(stop.Position, neighbour.Position);
        int last = Math.Max(stop.Position, neighbour.Position);
        return first == last
            ? TryReverse(routes, route, 0, last + 1) || TryReverse(routes, route, first, route.Count)
            : TryReverse(routes, route, first + 1, last + 1) || TryReverse(routes, route, first, last);
    }

    private static bool TryReverse<TPricer>(RouteSet<TPricer> routes, WorkingRoute route, int from, int to)
        where TPricer : struct, IRoutePricer =>
        to - from > 1 && routes.TryChange(route, [route.Head(from), route.Part(from, to).Reversed, route.Tail(to)]);
}
