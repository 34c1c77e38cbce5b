namespace IslandAco.Testing;

/// <summary>The rules that a random problem uses. With none, it has one depot, identical vehicles and no limits.</summary>
[Flags]
public enum Features
{
    None = 0,
    Capacity = 1 << 0,
    Dimensions = 1 << 1,
    Pickups = 1 << 2,
    Windows = 1 << 3,
    SeveralWindows = 1 << 4,
    Setup = 1 << 5,
    VehicleTypes = 1 << 6,
    Skills = 1 << 7,
    AllowedVehicles = 1 << 8,
    Priorities = 1 << 9,
    Prizes = 1 << 10,
    Shipments = 1 << 11,
    Depots = 1 << 12,
    OpenRoutes = 1 << 13,
    Shifts = 1 << 14,
    FixedStart = 1 << 15,
    MixedFleet = 1 << 16,
    MaxStops = 1 << 17,
    MaxDistance = 1 << 18,
    MaxTravelTime = 1 << 19,
    MaxShiftDuration = 1 << 20,
    Breaks = 1 << 21,
    BreakLoads = 1 << 22,

    /// <summary>Asymmetric, and without the triangle inequality.</summary>
    Matrices = 1 << 23,
    Unreachable = 1 << 24,
    Profiles = 1 << 25,
    CostMatrix = 1 << 26,

    /// <summary>Left out where there are breaks or several windows, with which it cannot be mixed.</summary>
    WaitingWeights = 1 << 27,

    /// <summary>The pins need not be feasible: pass the problem through <c>StartingPlanRepair</c>.</summary>
    Pins = 1 << 28,

    /// <summary>Without it, every number is whole and trips are rounded.</summary>
    Fractions = 1 << 29,
    All = (1 << 30) - 1,
}
