using IslandAco.Search;

namespace IslandAco.Colonies.Focused;

/// <summary>The parameters of <see cref="PenaltyManager"/> that depend on the size of a plan.</summary>
internal sealed record PenaltyProfile
{
    private static readonly PenaltyProfile Usual = new();

    /// <summary>Its many coolings should end in different plans.</summary>
    private static readonly PenaltyProfile Small = new() { DrawsOverloadedShare = true };

    private static readonly PenaltyProfile LargeWithShortRoutes = new() { LowestLevel = 4, FullShare = 0.98 };

    /// <summary>
    /// Its overloads must cross many full routes to find room. That takes heat, and a price under which they gain by spreading out.
    /// </summary>
    private static readonly PenaltyProfile LargeWithLongRoutes =
        new() { OverloadsEnd = 0.62, LowestLevel = 0.15, GrowthPerStop = 1, FullShare = 0.98 };

    /// <summary>The share of a cooling after which no route should be overloaded.</summary>
    public double OverloadsEnd { get; private init; } = 0.85;

    /// <summary>The lowest price of an overload, as a multiple of the plan's cost for each unit of load.</summary>
    public double LowestLevel { get; private init; } = 1;

    /// <summary>The share by which that price grows for each mean stop's load that a route carries too much.</summary>
    public double GrowthPerStop { get; private init; }

    /// <summary>A plan whose routes are this full has none to spare, and a penalty on routes would only distort them.</summary>
    public double FullShare { get; private init; } = double.PositiveInfinity;

    /// <summary>Whether each cooling aims at a random part of the configured share of overloaded routes.</summary>
    public bool DrawsOverloadedShare { get; private init; }

    public static PenaltyProfile For(Problem problem, int routes) =>
        Scale.IsSmall(problem) ? Small
        : !Scale.IsLarge(problem) ? Usual
        : Scale.AreLongRoutes(problem.Stops.Count, routes) ? LargeWithLongRoutes
        : LargeWithShortRoutes;
}
