namespace IslandAco.Search.Refining;

/// <summary>A kind of change that brings a stop next to one of its neighbours.</summary>
internal interface IMove<TPricer>
    where TPricer : struct, IRoutePricer
{
    /// <summary>
    /// Makes the first such change that lowers the cost, if there is one.
    /// Each stop is also paired with itself, for changes that bring it next to its route's start or end.
    /// </summary>
    bool Try(RouteSet<TPricer> routes, Visit stop, Visit neighbour);
}

/// <summary>Where a stop is.</summary>
internal readonly record struct Visit(WorkingRoute Route, int Position);
