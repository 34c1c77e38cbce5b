using IslandAco.Colonies.Flat;
using IslandAco.Search.Refining;

namespace IslandAco.Colonies.Ants;

/// <summary>Runs the refiner's descent on ants' tours, with one kind of move.</summary>
internal sealed class TourPolisher<TMove>
    where TMove : struct, IMove<FlatPricer>
{
    private const int WorkPerStep = 20_000;

    private readonly RouteSet<FlatPricer> routes;
    private readonly Descent<FlatPricer, TMove> descent;
    private Tour? tour;

    public TourPolisher(FlatProblem flat, int neighbours, TMove move)
    {
        routes = new RouteSet<FlatPricer>(new FlatPricer(flat, neighbours), flat.Depot);
        descent = new Descent<FlatPricer, TMove>(routes, move);
    }

    public void Begin(Tour next)
    {
        tour = next;
        routes.Clear();
        for (int route = 0; route < next.RouteCount; route++)
        {
            routes.Add(next.DepotCopyOf(route), next.Route(route));
        }
    }

    /// <summary>Does a short step. Returns false once the tour is at a local optimum, or if there is none to polish.</summary>
    public bool Advance()
    {
        if (tour is null || descent.Advance(WorkPerStep))
        {
            return tour is not null;
        }

        tour.Clear();
        foreach (WorkingRoute route in routes.Routes)
        {
            if (route.Count > 0)
            {
                tour.Add(route.Stops, route.Price, route.Vehicle);
            }
        }

        tour = null;
        return false;
    }
}
