namespace IslandAco;

/// <summary>How each trip's distance and duration are rounded.</summary>
public enum Rounding
{
    /// <summary>Double precision.</summary>
    None,

    /// <summary>Cut to one decimal.</summary>
    Dimacs,

    /// <summary>To the nearest integer, halves up.</summary>
    Round,

    /// <summary>To the nearest 0.001.</summary>
    Round3,

    /// <summary>Up to the next integer, as in TSPLIB's CEIL_2D.</summary>
    Ceil,
}
