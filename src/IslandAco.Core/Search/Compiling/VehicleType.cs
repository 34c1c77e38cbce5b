using System.Runtime.CompilerServices;
using IslandAco.Evaluation;
using IslandAco.Rules;
using IslandAco.Scheduling;

namespace IslandAco.Search.Compiling;

/// <summary>Vehicles that are alike, in the instance's own indexes.</summary>
internal sealed class VehicleType
{
    /// <summary>Among shifts of equal length, less driving wins; without this, ants find no slope while they only trade waiting.</summary>
    private const double DrivingTieBreak = 1e-7;

    private readonly double timeFactor = 1;
    private readonly double costFactor = 1;
    private readonly double costPerTime;
    private readonly ArcTable? distances;

    /// <param name="problem">The whole problem.</param>
    /// <param name="vehicles">The problem's indexes of the vehicles of this type.</param>
    /// <param name="localPlace">Gives the instance's place for each of <see cref="TerminalsOf"/>.</param>
    /// <param name="tables">Where it gets its trips.</param>
    /// <param name="isOnlyType">Folds its rates and speed into the tables, which several types have to share.</param>
    public VehicleType(Problem problem, int[] vehicles, Func<int?, int> localPlace, ArcTables tables, bool isOnlyType)
    {
        Vehicle vehicle = problem.Vehicles[vehicles[0]];
        Vehicle = vehicle;
        Vehicles = vehicles;
        Start = localPlace(vehicle.Start);
        End = localPlace(vehicle.End);
        Depots = vehicle.MaxTrips > 1 ? [.. vehicle.ReloadPlaces.Select(place => localPlace(place))] : [];
        Evaluator = new RouteEvaluator(ProblemIndex.Of(problem), vehicle, DrivingTieBreak);
        Room = Capacity.Length > 0 ? Capacity[0] * vehicle.MaxTrips : Bounds.Never;

        // Trips are at the highest speed of the day, so that segments are lower bounds.
        double speed = vehicle.SpeedFactor * SpeedProfile.Fastest(problem);
        distances = Evaluator.NeedsDistance ? tables.Get(vehicle.Profile, new Trip(1, 0, 0)) : null;

        Trip rates = RatesOf(problem, vehicle);
        if (isOnlyType)
        {
            Times = tables.Get(vehicle.Profile, new Trip(0, 1 / speed, 0));
            Costs = tables.Get(vehicle.Profile, rates with { Duration = rates.Duration / speed });
            return;
        }

        timeFactor = 1 / speed;
        costFactor = rates.Distance + rates.Cost;
        costPerTime = rates.Duration;
        Times = tables.Get(vehicle.Profile, new Trip(0, 1, 0));
        Costs = costFactor == 0 ? Times : tables.Get(vehicle.Profile, rates.Cost > 0 ? new Trip(0, 0, 1) : new Trip(1, 0, 0));
    }

    /// <summary>One vehicle that stands for all.</summary>
    public Vehicle Vehicle { get; }

    public int[] Vehicles { get; }

    public int Start { get; }

    public int End { get; }

    /// <summary>Where it may reload; empty if it makes one trip.</summary>
    public int[] Depots { get; }

    /// <summary>The most that it delivers in a day, in the first dimension.</summary>
    public double Room { get; }

    public RouteEvaluator Evaluator { get; }

    public double[] Capacity => Evaluator.Capacity;

    public double Open => Evaluator.Open;

    public double Close => Evaluator.Close;

    public double FixedCost => Evaluator.FixedCost;

    public ArcTable Times { get; }

    public ArcTable Costs { get; }

    /// <summary>What its trips' times are multiples of: <see cref="Times"/> by this.</summary>
    public double TimeFactor => timeFactor;

    /// <summary>What its trips' costs are made of: <see cref="Costs"/> and <see cref="Times"/> by these.</summary>
    public (double OfCosts, double OfTimes) CostFactors => (costFactor, costPerTime * timeFactor);

    /// <summary>What the objective charges a vehicle for each unit of a trip's distance, duration and cost.</summary>
    public static Trip RatesOf(Problem problem, Vehicle vehicle) => problem.Objective switch
    {
        Objective.Duration => new Trip(0, 1, 0),
        Objective.Cost when problem.Profiles[vehicle.Profile].Costs is not null => new Trip(0, 0, 1),
        Objective.Cost => new Trip(vehicle.CostPerDistance, vehicle.CostPerTravelTime, 0),
        _ => new Trip(1, 0, 0),
    };

    /// <summary>The places, other than stops, that a vehicle may drive to or from. Null is the open end of a route.</summary>
    public static IEnumerable<int?> TerminalsOf(Vehicle vehicle) =>
        [vehicle.Start, vehicle.End, .. vehicle.MaxTrips > 1 ? vehicle.ReloadPlaces.Cast<int?>() : []];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Time(int from, int to) => Times[from, to] * timeFactor;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Cost(int from, int to, double time) => (Costs[from, to] * costFactor) + (time * costPerTime);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Cost(int from, int to) => Cost(from, to, Time(from, to));

    /// <summary>The cost of a trip with a reload on the way.</summary>
    public double CostVia(int from, int depot, int to) =>
        Cost(from, depot) + Cost(depot, to) + (Evaluator.Rates.PerTaskTime * Vehicle.ReloadTime);

    /// <summary>As <see cref="TravelSegment.Distance"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Distance(int from, int to) => distances is { } table ? table[from, to] : 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TravelSegment Drive(int from, int to)
    {
        double time = Time(from, to);
        return new TravelSegment(Cost(from, to, time), Distance(from, to), time);
    }
}
