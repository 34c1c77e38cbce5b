using IslandAco.Colonies.Flat;

namespace IslandAco.Colonies.Ants;

/// <summary>Makes the most of a tour that leaves stops out: no stop stays out that an idle vehicle could serve by itself.</summary>
internal sealed class TourCompletion(FlatProblem flat)
{
    private readonly LeftOverInsertion insertion = new(flat);
    private readonly LeftOutStops leftOut = new(flat);

    /// <summary>Puts stops into the routes that there are, and opens a route only when no more fit.</summary>
    public void Complete(Tour tour)
    {
        do
        {
            insertion.Complete(tour);
        }
        while (tour.RouteCount < flat.Fleet && TryOpenRoute(tour));
    }

    private bool TryOpenRoute(Tour tour)
    {
        foreach (int stop in leftOut.Of(tour))
        {
            double price = new FlatPricer(flat).Price(0, [stop]);
            if (double.IsFinite(price))
            {
                tour.Add([stop], price, tour.RouteCount);
                return true;
            }
        }

        return false;
    }
}
