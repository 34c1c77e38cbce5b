namespace IslandAco.Search;

/// <summary>The sizes at which the search changes its ways.</summary>
internal static class Scale
{
    /// <summary>A problem of up to this many stops is cooled many times, and has ants enough to mend what a cooling breaks.</summary>
    private const int MostSmallStops = 200;

    /// <summary>Even a single island cools a plan of more stops by regions.</summary>
    private const int LargestWhole = 2000;

    private const int LongRouteStops = 40;

    public static bool IsSmall(Problem problem) => IsSmall(problem.Stops.Count);

    public static bool IsSmall(int stops) => stops <= MostSmallStops;

    public static bool IsLarge(Problem problem) => IsLarge(problem.Stops.Count);

    public static bool IsLarge(int stops) => stops > LargestWhole;

    public static bool AreLongRoutes(int stops, double routes) => stops >= LongRouteStops * routes;
}
