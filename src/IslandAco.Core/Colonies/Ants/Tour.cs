using IslandAco.Colonies.Flat;

namespace IslandAco.Colonies.Ants;

/// <summary>An ant's solution: valid routes, which may leave stops out or outnumber the fleet. It is refilled without allocating.</summary>
internal sealed class Tour(FlatProblem flat)
{
    private readonly int[] stops = new int[flat.Depot];
    private readonly Entry[] routes = new Entry[flat.Depot];

    public int RouteCount { get; private set; }

    public int Served { get; private set; }

    public double Cost { get; private set; }

    /// <summary>
    /// The L that pheromone rules divide by. It is never zero, and stops left out count
    /// at the mean cost of those served, so that an ant gains nothing by giving up early.
    /// </summary>
    public double Length => Math.Max(flat.TinyCost, Served == 0 ? 0 : Cost * ((double)flat.Servable / Served));

    /// <summary>The stops served, route after route.</summary>
    public ReadOnlySpan<int> Stops => stops.AsSpan(0, Served);

    /// <summary>Every arc driven, those from and to the depot included.</summary>
    public ArcEnumerator Arcs => new(this, flat.Depot);

    public ReadOnlySpan<int> Route(int route) => stops.AsSpan(StartOf(route)..routes[route].End);

    /// <summary>The copy of the depot that a route leaves from, where there are copies.</summary>
    public ref int DepotCopyOf(int route) => ref routes[route].DepotCopy;

    public bool IsBetterThan(Tour other, bool vehiclesFirst) =>
        Served != other.Served ? Served > other.Served
        : vehiclesFirst && RouteCount != other.RouteCount ? RouteCount < other.RouteCount
        : Cost < other.Cost * (1 - 1e-11);

    public void Clear() => (RouteCount, Served, Cost) = (0, 0, 0);

    public void Add(ReadOnlySpan<int> route, double price, int depotCopy)
    {
        route.CopyTo(stops.AsSpan(Served));
        (Served, Cost) = (Served + route.Length, Cost + price);
        routes[RouteCount++] = new Entry { End = Served, Price = price, DepotCopy = depotCopy };
    }

    /// <summary>Puts a stop in before a position of a route, which then costs <paramref name="price"/>.</summary>
    public void Insert(int stop, int route, int position, double price)
    {
        int index = StartOf(route) + position;
        stops.AsSpan(index..Served).CopyTo(stops.AsSpan(index + 1));
        stops[index] = stop;
        (Served, Cost, routes[route].Price) = (Served + 1, Cost + (price - routes[route].Price), price);
        foreach (ref Entry later in routes.AsSpan(route..RouteCount))
        {
            later.End++;
        }
    }

    public void CopyFrom(Tour other)
    {
        other.Stops.CopyTo(stops);
        other.routes.AsSpan(0, other.RouteCount).CopyTo(routes);
        (RouteCount, Served, Cost) = (other.RouteCount, other.Served, other.Cost);
    }

    /// <summary>Drops the routes with the fewest stops, the dearest first, until the fleet can drive the rest.</summary>
    public void TrimToFleet()
    {
        while (RouteCount > flat.Fleet)
        {
            int worst = 0;
            for (int route = 1; route < RouteCount; route++)
            {
                int moreStops = Route(route).Length - Route(worst).Length;
                if (moreStops < 0 || (moreStops == 0 && routes[route].Price > routes[worst].Price))
                {
                    worst = route;
                }
            }

            Remove(worst);
        }
    }

    /// <summary>Takes a plan that the checker has accepted. Fails if it leans on more tolerance than a search may use.</summary>
    public bool TryLoad(Plan plan)
    {
        Clear();
        foreach (PlannedRoute planned in plan.Routes.Where(route => route.Stops.Count > 0))
        {
            int[] route = [.. planned.Stops];
            Add(route, new FlatPricer(flat).Price(0, route), RouteCount);
        }

        return double.IsFinite(Cost);
    }

    public Plan ToPlan() => new([.. Enumerable.Range(0, RouteCount).Select(route => new PlannedRoute(route, Route(route).ToArray()))]);

    private void Remove(int route)
    {
        int length = Route(route).Length;
        stops.AsSpan(routes[route].End..Served).CopyTo(stops.AsSpan(StartOf(route)));
        Served -= length;
        RouteCount--;
        for (int later = route; later < RouteCount; later++)
        {
            routes[later] = routes[later + 1];
            routes[later].End -= length;
        }

        // Summed afresh, since taking a large price away would leave its rounding error behind.
        Cost = 0;
        foreach (Entry kept in routes.AsSpan(0, RouteCount))
        {
            Cost += kept.Price;
        }
    }

    private int StartOf(int route) => route == 0 ? 0 : routes[route - 1].End;

    private struct Entry
    {
        public int End;
        public int DepotCopy;
        public double Price;
    }

    internal struct ArcEnumerator(Tour tour, int depot)
    {
        private int route;
        private int next;

        public (int From, int To) Current { get; private set; } = (depot, depot);

        public readonly ArcEnumerator GetEnumerator() => this;

        public bool MoveNext()
        {
            if (route == tour.RouteCount)
            {
                return false;
            }

            bool goesHome = next == tour.routes[route].End;
            Current = (Current.To, goesHome ? depot : tour.stops[next++]);
            route += goesHome ? 1 : 0;
            return true;
        }
    }
}
