using System.Runtime.CompilerServices;

namespace IslandAco.Search.Compiling;

/// <summary>Vehicles that are alike, in the instance's own indexes. Every limit already includes the search's tolerance.</summary>
internal sealed class VehicleType
{
    private readonly double timeFactor = 1;
    private readonly double costFactor = 1;
    private readonly double costPerTime;

    /// <param name="problem">The whole problem.</param>
    /// <param name="vehicles">The problem's indexes of the vehicles of this type.</param>
    /// <param name="terminals">The instance's places for its start and end.</param>
    /// <param name="tables">Where it gets its trips.</param>
    /// <param name="isOnlyType">Folds its rates and speed into the tables, which several types have to share.</param>
    public VehicleType(Problem problem, int[] vehicles, (int Start, int End) terminals, ArcTables tables, bool isOnlyType)
    {
        Vehicle vehicle = Vehicle = problem.Vehicles[vehicles[0]];
        (Vehicles, Start, End) = (vehicles, terminals.Start, terminals.End);
        Capacity = [.. vehicle.Capacity.Select(Limit)];
        (Open, Close) = (vehicle.Shift.Open, Limit(vehicle.Shift.Close));
        MaxStops = vehicle.MaxStops ?? int.MaxValue;
        MaxDistance = Limit(vehicle.MaxDistance ?? ArcTable.Never);
        MaxTravelTime = Limit(vehicle.MaxTravelTime ?? ArcTable.Never);
        MaxShift = Limit(vehicle.MaxShiftDuration ?? ArcTable.Never);
        BreakTime = vehicle.Breaks.Sum(pause => pause.Duration);
        (FixedCost, CostPerTaskTime) = problem.Objective == Objective.Cost ? (vehicle.FixedCost, vehicle.CostPerTaskTime) : (0, 0);
        Distances = vehicle.MaxDistance is null ? null : tables.Get(vehicle.Profile, new Trip(1, 0, 0));

        Trip rates = problem.Objective switch
        {
            Objective.Duration => new Trip(0, 1, 0),
            Objective.Cost when problem.Profiles[vehicle.Profile].Costs is not null => new Trip(0, 0, 1),
            Objective.Cost => new Trip(vehicle.CostPerDistance, vehicle.CostPerTravelTime, 0),
            _ => new Trip(1, 0, 0),
        };
        if (isOnlyType)
        {
            Times = tables.Get(vehicle.Profile, new Trip(0, 1 / vehicle.SpeedFactor, 0));
            Costs = tables.Get(vehicle.Profile, rates with { Duration = rates.Duration / vehicle.SpeedFactor });
            return;
        }

        (timeFactor, costFactor, costPerTime) = (1 / vehicle.SpeedFactor, rates.Distance + rates.Cost, rates.Duration);
        Times = tables.Get(vehicle.Profile, new Trip(0, 1, 0));
        Costs = costFactor == 0 ? Times : tables.Get(vehicle.Profile, rates.Cost > 0 ? new Trip(0, 0, 1) : new Trip(1, 0, 0));
    }

    /// <summary>One vehicle that stands for all.</summary>
    public Vehicle Vehicle { get; }

    public int[] Vehicles { get; }

    public int Start { get; }

    public int End { get; }

    public double[] Capacity { get; }

    public double Open { get; }

    public double Close { get; }

    public int MaxStops { get; }

    public double MaxDistance { get; }

    public double MaxTravelTime { get; }

    public double MaxShift { get; }

    public double BreakTime { get; }

    public double FixedCost { get; }

    public double CostPerTaskTime { get; }

    public ArcTable Times { get; }

    public ArcTable Costs { get; }

    /// <summary>Only where there is a limit on distance.</summary>
    public ArcTable? Distances { get; }

    /// <summary>What its trips' times are multiples of: <see cref="Times"/> by this.</summary>
    public double TimeFactor => timeFactor;

    /// <summary>What its trips' costs are made of: <see cref="Costs"/> and <see cref="Times"/> by these.</summary>
    public (double OfCosts, double OfTimes) CostFactors => (costFactor, costPerTime * timeFactor);

    public static double Limit(double limit) => Math.Min(ArcTable.Never, Tolerance.Searched(limit));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Time(int from, int to) => Times[from, to] * timeFactor;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Cost(int from, int to, double time) => (Costs[from, to] * costFactor) + (time * costPerTime);
}
