namespace IslandAco.Pheromones;

/// <summary>Translates between a colony's trails and snapshots, in which its weakest trail is 0 and its strongest 1.</summary>
internal static class TrailExchange
{
    private const double WeakestWorthSending = 0.01;

    public static TrailSnapshot TakeSnapshot(this TrailMatrix trails)
    {
        (double weakest, double strongest) = Range(trails);
        double floor = weakest + (WeakestWorthSending * (strongest - weakest));
        var arcs = new List<TrailArc>();
        int[] chosen = new int[Math.Max(trails.Depot, TrailSnapshot.ArcsPerStop)];
        for (int from = 0; from <= trails.Depot; from++)
        {
            // Every route leaves the depot, so one arc of each stop's allowance goes to the depot's row.
            int allowance = from == trails.Depot ? trails.Depot : TrailSnapshot.ArcsPerStop - 1;
            foreach (int to in chosen.AsSpan(0, Shortlist.Largest(trails.Row(from), floor, chosen.AsSpan(0, allowance))))
            {
                float strength = (float)((trails[from, to] - weakest) / (strongest - weakest));
                arcs.Add(new TrailArc(from == trails.Depot ? TrailArc.Depot : from, to == trails.Depot ? TrailArc.Depot : to, strength));
            }
        }

        return new TrailSnapshot(arcs);
    }

    /// <summary>Moves every trail by <paramref name="weight"/> towards the snapshots' mean, read on the colony's own scale.</summary>
    public static void Blend(this TrailMatrix trails, IReadOnlyList<TrailSnapshot> snapshots, double weight)
    {
        (double weakest, double strongest) = Range(trails);
        foreach (ref double level in trails.Levels.AsSpan())
        {
            TrailMatrix.Approach(ref level, weakest, weight);
        }

        double share = weight * (strongest - weakest) / snapshots.Count;
        foreach (TrailArc arc in snapshots.SelectMany(snapshot => snapshot.Arcs))
        {
            // A snapshot may have come over the network.
            if (NodeOf(arc.From) is { } from && NodeOf(arc.To) is { } to && from != to && arc.Strength is > 0 and <= 1)
            {
                trails[from, to] = Math.Min(strongest, trails[from, to] + (share * arc.Strength));
            }
        }

        int? NodeOf(int stop) => stop == TrailArc.Depot ? trails.Depot : stop >= 0 && stop < trails.Depot ? stop : null;
    }

    private static (double Weakest, double Strongest) Range(TrailMatrix trails)
    {
        (double weakest, double strongest) = (double.MaxValue, 0);
        foreach (double level in trails.Levels)
        {
            weakest = level < weakest ? level : weakest;
            strongest = level > strongest ? level : strongest;
        }

        return (weakest, strongest);
    }
}
