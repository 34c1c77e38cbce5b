namespace IslandAco.Cooperation;

/// <summary>One plan as it cools, in the hands of one island or shared by regions among a team.</summary>
internal sealed class Lineage(ScoredPlan plan)
{
    public ScoredPlan Plan { get; set; } = plan;

    public List<IslandRecord> Team { get; } = [];

    /// <summary>Null while one island works on the whole.</summary>
    public RegionDealer? Dealer { get; set; }

    /// <summary>The orders of route exchange since it last improved.</summary>
    public int FruitlessOrders { get; set; }

    /// <summary>Whether its plan has gone to the donors in this cycle.</summary>
    public bool HasDonated { get; set; }
}
