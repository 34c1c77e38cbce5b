namespace IslandAco.Search.Refining;

/// <summary>Cuts two routes and joins the halves the other way: each head to the other's tail, or head to head and tail to tail.</summary>
internal static class TwoOptStar
{
    public static bool Try<TPricer>(RouteSet<TPricer> routes, Visit stop, Visit neighbour)
        where TPricer : struct, IRoutePricer
    {
        (WorkingRoute one, int i) = stop;
        (WorkingRoute other, int j) = neighbour;
        return one != other
            && (TrySwapTails(routes, one, i + 1, other, j)
                || TrySwapTails(routes, one, i, other, j + 1)
                || TryJoinHeads(routes, one, i + 1, other, j + 1)
                || TryJoinHeads(routes, one, i, other, j));
    }

    private static bool TrySwapTails<TPricer>(RouteSet<TPricer> routes, WorkingRoute one, int i, WorkingRoute other, int j)
        where TPricer : struct, IRoutePricer =>
        routes.TryChange(one, [one.Head(i), other.Tail(j)], other, [other.Head(j), one.Tail(i)]);

    private static bool TryJoinHeads<TPricer>(RouteSet<TPricer> routes, WorkingRoute one, int i, WorkingRoute other, int j)
        where TPricer : struct, IRoutePricer =>
        routes.TryChange(one, [one.Head(i), other.Head(j).Reversed], other, [one.Tail(i).Reversed, other.Tail(j)]);
}
