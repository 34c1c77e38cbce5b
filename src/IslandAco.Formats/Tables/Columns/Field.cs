namespace IslandAco.Formats.Tables.Columns;

/// <summary>What a column means. <see cref="Schema"/> has the headers that stand for each.</summary>
internal enum Field
{
    /// <summary>Anything else, which is carried through to the results.</summary>
    Note,
    Id,
    Name,
    Type,
    Lat,
    Lon,
    X,
    Y,

    /// <summary>A load that the row's type makes a delivery or a pickup.</summary>
    Amount,
    Delivery,
    Pickup,
    Earliest,
    Latest,
    Window,
    Service,
    Setup,
    Skills,
    Priority,
    Prize,
    WaitingWeight,
    Shipment,
    Vehicle,
    PinnedStart,
    Count,
    Capacity,
    Depot,
    Start,
    End,
    Returns,
    EndLat,
    EndLon,
    EndX,
    EndY,
    FixedStart,
    Speed,
    SpeedFactor,
    FixedCost,
    CostPerKm,
    CostPerHour,
    CostPerServiceHour,
    MaxStops,
    MaxDistance,
    MaxDriving,
    MaxShift,
    Break,
    BreakEarliest,
    BreakLatest,
    BreakWindow,
    Sequence,
    Arrival,
    From,
    To,
    Duration,
    Distance,
}

/// <summary>A header as understood: "Service 2 (min)" is <see cref="Field.Service"/> with the number 2 and the unit "min".</summary>
internal sealed record Column(int Index, string Header, Field Field, int Number = 1, string Unit = "")
{
    /// <summary>Of two headers for the same thing, the lower rank is the plainer name.</summary>
    public int Rank { get; init; }
}
