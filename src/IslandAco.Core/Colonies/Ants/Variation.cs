using IslandAco.Colonies.Flat;

namespace IslandAco.Colonies.Ants;

/// <summary>
/// The best tour of an order that differs clearly from its parents and was not reported lately. A colony seldom beats a refined elite,
/// but the refiner often makes a better plan of such a tour.
/// </summary>
internal sealed class Variation(FlatProblem flat)
{
    /// <summary>The refiner would turn a tour with fewer arcs of its own back into its parent.</summary>
    public const int LeastNewArcs = 8;

    /// <summary>About as many as a run has orders.</summary>
    private const int Remembered = 128;

    /// <summary>The same routes in another order sum to a cost that differs by less than this share.</summary>
    private const double RoundingNoise = 1e-11;

    private readonly Tour best = new(flat);
    private readonly int[] successors = new int[flat.Depot + 1];
    private readonly Queue<double> reportedCosts = new(Remembered);

    /// <summary>For an ant's tour, both parents are the elite.</summary>
    public void Offer(Tour tour, Tour parent, Tour otherParent)
    {
        if (tour.RouteCount <= flat.Fleet
            && tour.IsBetterThan(best, flat.Objective == Objective.Vehicles)
            && Differs(tour, parent)
            && Differs(tour, otherParent)
            && !WasReported(tour))
        {
            best.CopyFrom(tour);
        }
    }

    public void Clear() => best.Clear();

    /// <summary>Null if no tour differed enough. The tour holds until the next call of any method.</summary>
    public Tour? Report()
    {
        if (best.Served == 0)
        {
            return null;
        }

        if (reportedCosts.Count == Remembered)
        {
            reportedCosts.Dequeue();
        }

        reportedCosts.Enqueue(best.Cost);
        return best;
    }

    private bool WasReported(Tour tour)
    {
        foreach (double cost in reportedCosts)
        {
            if (Math.Abs(cost - tour.Cost) <= RoundingNoise * cost)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Counts the arcs that leave a stop.</summary>
    private bool Differs(Tour tour, Tour parent)
    {
        Array.Fill(successors, -1);
        foreach ((int from, int to) in parent.Arcs)
        {
            successors[from] = to;
        }

        int newArcs = 0;
        foreach ((int from, int to) in tour.Arcs)
        {
            newArcs += from != flat.Depot && successors[from] != to ? 1 : 0;
        }

        return newArcs >= LeastNewArcs;
    }
}
