namespace IslandAco.Search.Refining;

/// <summary>Lets a stop change places with its neighbour, or with the stop before or after that.</summary>
internal static class Swap
{
    public static bool Try<TPricer>(RouteSet<TPricer> routes, Visit stop, Visit neighbour)
        where TPricer : struct, IRoutePricer
    {
        Piece single = stop.Route.Part(stop.Position, stop.Position + 1);
        (WorkingRoute route, int position) = neighbour;
        for (int i = Math.Max(0, position - 1); i <= position + 1 && i < route.Count; i++)
        {
            if (TryExchange(routes, single, route.Part(i, i + 1)))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Puts each piece in the other's place, unless they overlap.</summary>
    public static bool TryExchange<TPricer>(RouteSet<TPricer> routes, Piece one, Piece other)
        where TPricer : struct, IRoutePricer
    {
        WorkingRoute route = one.Route;
        if (route != other.Route)
        {
            return routes.TryChange(
                route,
                [route.Head(one.From), other, route.Tail(one.To)],
                other.Route,
                [other.Route.Head(other.From), one, other.Route.Tail(other.To)]);
        }

        (Piece early, Piece late) = one.From < other.From ? (one, other) : (other, one);
        return early.To <= late.From
            && routes.TryChange(route, [route.Head(early.From), late, route.Part(early.To, late.From), early, route.Tail(late.To)]);
    }
}
