using System.Runtime.CompilerServices;

namespace IslandAco.Scheduling;

/// <summary>Says which runs of a route's stops can be one trip, going by what has to be on board.</summary>
internal sealed class TripLimits
{
    private readonly double[] peaks = new double[ProblemLimits.Dimensions];
    private readonly double[] collected = new double[ProblemLimits.Dimensions];
    private bool[] mayReload = [];

    /// <summary>By position, as <see cref="LastOfTrip"/>; <see cref="int.MinValue"/> until it is asked for.</summary>
    private int[] lasts = [];

    /// <summary>By position, no fewer trips serve the stops from there on.</summary>
    private int[] fewestTrips = [];
    private bool onlyDelivers;
    private RouteFacts route = null!;
    private ScheduleTerms terms = null!;

    /// <summary>One trip carries everything, and nothing makes it wait or limits its load.</summary>
    public bool NeedsNoReload { get; private set; }

    /// <summary>Whether a trip may begin with the stop at a position after the first.</summary>
    public bool MayReloadBefore(int position) => mayReload[position];

    /// <summary>The most trips that may come before a reload at a position, if the rest is to be served; 0 if there can be none.</summary>
    public int MostTripsBefore(int position) =>
        !mayReload[position] ? 0 : route.GivenReloads is null ? terms.Vehicle.MaxTrips - fewestTrips[position] : int.MaxValue;

    /// <summary>No reload comes in a vehicle's history, or while a shipment or goods from before a replan are on board.</summary>
    [MethodImpl(Jit.Hot)]
    public void Begin(RouteFacts ofRoute, ScheduleTerms forTerms)
    {
        route = ofRoute;
        terms = forTerms;
        if (mayReload.Length < route.Count)
        {
            mayReload = new bool[2 * route.Count];
            lasts = new int[mayReload.Length];
            fewestTrips = new int[mayReload.Length];
        }

        int shipments = 0;
        bool goodsRemain = false;
        bool waits = false;
        onlyDelivers = true;
        for (int position = route.Count - 1; position >= 0; position--)
        {
            StopFacts stop = route[position];
            shipments += stop.ShipmentsOpened;
            goodsRemain |= stop.IsOnBoard;
            onlyDelivers &= !stop.Collects && stop.ShipmentsOpened == 0;
            waits |= stop.Release > terms.Vehicle.Shift.Open;
            mayReload[position] = route.GivenReloads is { } given
                ? given[position] is not null
                : shipments == 0 && !goodsRemain && !stop.IsHistory;
            lasts[position] = int.MinValue;
        }

        CountTrips();
        NeedsNoReload = !waits && !terms.LimitsLoadInBreaks && route.GivenReloads is null && LastOfTrip(0) == route.Count - 1;
    }

    /// <summary>The last stop that a trip can reach if it begins at a position; less than that position if it can serve none.</summary>
    public int LastOfTrip(int first) => lasts[first] != int.MinValue ? lasts[first] : lasts[first] = FindLastOfTrip(first);

    /// <summary>Fills trips from the route's end with deliveries alone, which needs the fewest.</summary>
    [MethodImpl(Jit.Hot)]
    private void CountTrips()
    {
        double[] capacity = terms.Capacity;
        Span<double> load = peaks.AsSpan(0, capacity.Length);
        load.Clear();
        int trips = 1;
        for (int position = route.Count - 1; position >= 0; position--)
        {
            double[] delivered = route[position].Delivered;
            bool fits = true;
            for (int dimension = 0; dimension < load.Length; dimension++)
            {
                load[dimension] += delivered[dimension];
                fits &= load[dimension] <= capacity[dimension];
            }

            if (!fits)
            {
                trips++;
                delivered.CopyTo(load);
            }

            fewestTrips[position] = trips;
        }
    }

    [MethodImpl(Jit.Hot)]
    private int FindLastOfTrip(int first)
    {
        if (route.GivenReloads is { } given)
        {
            int next = Array.FindIndex(given, first + 1, depot => depot is not null);
            return (next < 0 ? route.Count : next) - 1;
        }

        UnderWay? underWay = first == 0 ? terms.Vehicle.UnderWay : null;
        if (onlyDelivers && underWay is null && fewestTrips[first] == 1)
        {
            return route.Count - 1;
        }

        bool isOnTheRoad = underWay is { IsAtDepot: false };
        bool hasCollected = underWay?.HasCollected == true;
        double[] capacity = terms.Capacity;
        peaks.AsSpan(0, capacity.Length).Clear();
        collected.AsSpan(0, capacity.Length).Clear();
        for (int position = first; position < route.Count; position++)
        {
            StopFacts stop = route[position];
            bool fits = !(stop.NeedsDepot && isOnTheRoad) && !(hasCollected && stop.Delivers && terms.Vehicle.DeliveriesFirst);
            hasCollected |= stop.Collects;
            for (int dimension = 0; dimension < capacity.Length; dimension++)
            {
                collected[dimension] += stop.Collected[dimension];
                peaks[dimension] = double.MaxNative(peaks[dimension] + stop.Delivered[dimension], collected[dimension]);
                fits &= peaks[dimension] <= capacity[dimension];
            }

            if (!fits)
            {
                return position - 1;
            }
        }

        return route.Count - 1;
    }
}
