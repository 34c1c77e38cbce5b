using IslandAco.Search;

namespace IslandAco.Colonies.Focused;

/// <summary>
/// Steers the number of routes while a plan is hot, since no small change opens or empties a long one later.
/// Where loads fill the routes, heat leaves too many, so each pays a penalty. Where narrow windows fill them, more routes would pay off,
/// but only after many further changes, so the penalty turns into a bonus.
/// </summary>
/// <param name="problem">The whole problem.</param>
internal sealed class RoutePenaltySchedule(Problem problem)
{
    // The penalty fades over this share of a cooling, and is gone at this point.
    private const double Fade = 0.2;
    private const double End = 0.6;

    /// <summary>What the narrowest windows take off the penalty of routes with ample room, as a multiple of that penalty.</summary>
    private const double MostDiscount = 3.5;

    // The shares of the routes' capacity in use at which the discount begins, and is whole.
    private const double FullRoutes = 0.95;
    private const double RoomyRoutes = 0.6;

    /// <summary>Ordinary ants open and empty routes of fewer stops.</summary>
    private const int FewestRouteStops = 20;

    private readonly bool applies = AppliesTo(problem);
    private readonly double narrowness = AppliesTo(problem) && MayEarnBonus(problem) ? NarrownessOf(problem.Stops) : 0;

    /// <summary>The penalty as a multiple of a route's overhead. A bonus is negative.</summary>
    /// <param name="cooling">The share of the cooling that is done.</param>
    /// <param name="routes">The routes in use.</param>
    /// <param name="fill">The share of their capacity that the loads take.</param>
    public double At(double cooling, int routes, double fill)
    {
        if (!applies)
        {
            return 0;
        }

        bool areLong = problem.Stops.Count >= FewestRouteStops * routes;
        double roominess = areLong ? Math.Clamp((FullRoutes - fill) / (FullRoutes - RoomyRoutes), 0, 1) : 0;
        return (1 - (MostDiscount * narrowness * roominess)) * Math.Clamp((End - cooling) / Fade, 0, 1);
    }

    private static bool AppliesTo(Problem problem) =>
        problem is { Objective: not Objective.Vehicles, UseAllVehicles: false, Balance: Balance.None, Now: null };

    /// <summary>A further route saves only travel, which seldom pays for a vehicle.</summary>
    private static bool MayEarnBonus(Problem problem) =>
        !Scale.IsLarge(problem) && problem.Vehicles.All(vehicle => vehicle.FixedCost == 0);

    /// <summary>The mean share of the day in which a stop is closed. The day runs from the first opening to the last closing.</summary>
    private static double NarrownessOf(IReadOnlyList<Stop> stops)
    {
        TimeWindow[] closing = [.. stops.SelectMany(stop => stop.Windows).Where(window => double.IsFinite(window.Close))];
        double day = closing.Length == 0 ? 0 : closing.Max(window => window.Close) - closing.Min(window => window.Open);
        return day > 0 ? stops.Average(stop => 1 - Math.Min(1, TimeOpen(stop) / day)) : 0;
    }

    private static double TimeOpen(Stop stop) =>
        stop.Windows.Count == 0 ? double.PositiveInfinity : stop.Windows.Sum(window => window.Close - window.Open) + stop.AllowedLateness;
}
