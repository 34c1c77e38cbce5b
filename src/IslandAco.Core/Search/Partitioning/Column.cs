namespace IslandAco.Search.Partitioning;

/// <summary>A valid route, as a column of the set partitioning problem.</summary>
/// <param name="Served">A bit for each of its stops.</param>
/// <param name="Type">Its vehicle type.</param>
/// <param name="Cost">Without penalties.</param>
/// <param name="Stops">In their order.</param>
internal readonly record struct Column(UInt128 Served, int Type, double Cost, int[] Stops)
{
    /// <summary>The bits of <see cref="Served"/>.</summary>
    public const int MostStops = 128;
}
