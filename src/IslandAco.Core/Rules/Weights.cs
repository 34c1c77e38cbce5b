namespace IslandAco.Rules;

/// <summary>
/// The weights that the user leaves to the solver, scaled to what a typical route costs in this problem.
/// They are definitions, which the search and the checker share.
/// </summary>
internal sealed class Weights
{
    private const int MostVehiclesSampled = 8;

    // Work is counted in even shares, and charged in multiples of a typical route's cost, by the square of what lies above a share.
    // A steep charge on what every route has would only press on the total, and drown the other costs.
    private const double SteepFrom = 0.95;
    private const double SteepRate = 4.5;

    // An even share of the hours is only estimated. Should that be too high, this part still evens the routes out.
    private const double GentleFrom = 0.6;
    private const double GentleRate = 0.75;

    /// <summary>A vehicle's first stop earns this many of the dearest round trips, which no saving by leaving it idle can match.</summary>
    private const double BonusPerRoundTrip = 2;

    /// <summary>Moving an order has to save as much as serving this many typical stops.</summary>
    private const double MoveCostInStops = 2;

    private readonly double evenShare = 1;
    private readonly double imbalanceRate;

    public Weights(Problem problem)
    {
        bool isNeeded = problem.Balance != Balance.None || problem.UseAllVehicles || problem.Now is not null;
        if (!isNeeded || problem.Stops.Count == 0 || problem.Vehicles.Count == 0)
        {
            return;
        }

        TypicalRoute[] routes =
            [.. TypicalRoute.Sample(problem.Vehicles, MostVehiclesSampled).Select(one => new TypicalRoute(problem, one))];
        double cost = routes.Average(route => route.Cost) is > 0 and double positive ? positive : 1;
        double stops = routes[0].Stops;
        DefaultMoveCost = MoveCostInStops * cost / stops;
        evenShare = problem.Balance == Balance.Hours && routes.Average(route => route.Time) is > 0 and double time ? time : stops;
        imbalanceRate = problem.Balance == Balance.None ? 0 : problem.BalanceWeight * cost;
        VehicleBonus = problem.UseAllVehicles
            ? cost + DearestFees(problem) + (BonusPerRoundTrip * routes.Max(route => route.DearestRoundTrip))
            : 0;
    }

    /// <summary>What each vehicle in use earns, where all are to be used.</summary>
    public double VehicleBonus { get; }

    public double DefaultMoveCost { get; }

    /// <summary>The charge on a route with twice its share.</summary>
    public double DearestImbalance => Imbalance(2 * evenShare);

    /// <summary>The convex charge on a shift's length or a number of stops, whichever is balanced. An idle vehicle pays none.</summary>
    public double Imbalance(double work)
    {
        double steep = double.MaxNative(0, (work / evenShare) - SteepFrom);
        double gentle = double.MaxNative(0, (work / evenShare) - GentleFrom);
        return imbalanceRate * ((SteepRate * steep * steep) + (GentleRate * gentle * gentle));
    }

    /// <summary>The most that a vehicle pays for being used, and for having one stop that it should not.</summary>
    private static double DearestFees(Problem problem) => (problem.MoveCost ?? 0) + (problem.Objective == Objective.Cost
        ? problem.Vehicles.Max(vehicle => vehicle.FixedCost) + problem.Stops.Max(stop => stop.PreferenceCost)
        : 0);
}
