using IslandAco.Pheromones;

namespace IslandAco.Cooperation;

/// <summary>What the coordinator knows of one island.</summary>
/// <param name="id">The island's number.</param>
/// <param name="seat">Its place in the order in which algorithms are dealt out.</param>
/// <param name="algorithm">What it runs.</param>
internal sealed class IslandRecord(int id, int seat, string algorithm)
{
    public int Id => id;

    public int Seat => seat;

    public string Algorithm => algorithm;

    public Role Role { get; set; }

    /// <summary>The order that it has yet to answer.</summary>
    public WorkOrder? Order { get; set; }

    /// <summary>When the coordinator gives that order up.</summary>
    public double Due { get; set; }

    /// <summary>The plan that its colony holds as its best; null for a new colony.</summary>
    public ScoredPlan? Held { get; set; }

    /// <summary>The best plan that it has had a hand in.</summary>
    public Score? Best { get; set; }

    public TrailSnapshot? Trails { get; set; }

    /// <summary>Its colony was restarted, or joined in mid-run, and has had no order since.</summary>
    public bool IsLatecomer { get; set; }

    public bool HasStopped { get; set; }

    public long Orders { get; set; }

    public long Ants { get; set; }

    public double AntsPerSecond { get; set; }

    public int Exchanges { get; set; }

    public IslandStatus Status => new(Id, Algorithm, Role, Best, Ants, AntsPerSecond, Exchanges);
}
