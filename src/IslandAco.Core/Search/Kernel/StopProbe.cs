namespace IslandAco.Search.Kernel;

/// <summary>A stop as the kernel sees it.</summary>
internal struct StopProbe
{
    public short Open;
    public short Close;

    /// <summary>Its service and its quickest trip onward.</summary>
    public short Onward;
    public short Demand;

    /// <summary>The least from any vehicle's start; it stands in for the row in the blocks of starts.</summary>
    public short CostFromStart;
    public short TimeFromStart;

    /// <summary>The cost of its cheapest trip onward.</summary>
    public double OnwardCost;
}
