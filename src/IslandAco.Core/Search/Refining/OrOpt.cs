namespace IslandAco.Search.Refining;

/// <summary>Moves a chain of two or three stops, either way round, so that one of its ends comes next to a neighbour.</summary>
internal static class OrOpt
{
    private const int LongestChain = 3;

    public static bool Try<TPricer>(RouteSet<TPricer> routes, Visit stop, Visit neighbour)
        where TPricer : struct, IRoutePricer
    {
        (WorkingRoute route, int position) = stop;
        for (int length = 2; length <= LongestChain; length++)
        {
            if ((position + length <= route.Count && TryAttach(routes, route.Part(position, position + length), neighbour))
                || (position + 1 >= length && TryAttach(routes, route.Part(position + 1 - length, position + 1).Reversed, neighbour)))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Joins the chain's first stop to the neighbour.</summary>
    private static bool TryAttach<TPricer>(RouteSet<TPricer> routes, Piece chain, Visit neighbour)
        where TPricer : struct, IRoutePricer =>
        Relocate.TryInsert(routes, chain, neighbour.Route, neighbour.Position + 1)
        || Relocate.TryInsert(routes, chain.Reversed, neighbour.Route, neighbour.Position);
}
