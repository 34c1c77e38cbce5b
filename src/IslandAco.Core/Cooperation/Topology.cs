namespace IslandAco.Cooperation;

/// <summary>Whom an island gets migrants and trails from.</summary>
internal enum Topology
{
    /// <summary>The island before it.</summary>
    Ring,

    /// <summary>Every other island.</summary>
    All,

    /// <summary>The first island, which itself hears every other.</summary>
    Star,

    /// <summary>One other island, drawn anew for each order.</summary>
    Random,
}
