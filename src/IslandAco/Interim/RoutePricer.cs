using IslandAco.Colonies.Flat;

namespace IslandAco.Search;

/// <summary>Prices plain problems only. Compiled until Core has a pricer for every rule.</summary>
internal static class RoutePricer
{
    public static FlatPricer For(Problem problem) => new(FlatProblem.Of(problem));
}
