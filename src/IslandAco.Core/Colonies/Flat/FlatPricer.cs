using IslandAco.Search.Refining;

namespace IslandAco.Colonies.Flat;

/// <summary>Prices routes of a <see cref="FlatProblem"/>. It has the last word on every route that a published colony builds or changes.</summary>
/// <param name="flat">The problem.</param>
/// <param name="neighbours">How many neighbours of each stop a local search tries.</param>
internal readonly struct FlatPricer(FlatProblem flat, int neighbours = Successors.Most) : IRoutePricer
{
    public bool ArcsDecide => flat.Objective != Objective.Duration;

    public double Arc(int vehicle, int from, int to) =>
        flat.Cost[from == IRoutePricer.Terminal ? flat.Depot : from, to == IRoutePricer.Terminal ? flat.Depot : to];

    public bool SharesArcs(int vehicle, int other) => true;

    public ReadOnlySpan<int> Neighbours(int stop) => flat.Successors.Of(stop, neighbours);

    public double Price(int vehicle, ReadOnlySpan<int> stops)
    {
        if (stops.IsEmpty)
        {
            return 0;
        }

        (double now, double cost, double service, double collected, double peakLoad) = (flat.ShiftOpen, flat.FixedCost, 0, 0, 0);
        int previous = flat.Depot;
        foreach (int stop in stops)
        {
            now += flat.Time[previous, stop];
            if (now > flat.Close[stop])
            {
                return double.PositiveInfinity;
            }

            now = flat.Finish(stop, now);
            cost += flat.Cost[previous, stop];
            service += flat.Service[stop];

            // A delivery is on board on every earlier leg, a pickup only from here on.
            collected += flat.Pickup[stop];
            peakLoad = double.MaxNative(peakLoad + flat.Delivery[stop], collected);
            previous = stop;
        }

        now += flat.Time[previous, flat.Depot];
        if (now > flat.ShiftClose || peakLoad > flat.Capacity || stops.Length > flat.MaxStops || BreaksArcLimit(stops))
        {
            return double.PositiveInfinity;
        }

        cost += flat.Cost[previous, flat.Depot] + (flat.TaskRate * service);
        return ArcsDecide && flat.MaxShift is null ? cost : cost + PriceShift(stops);
    }

    private bool BreaksArcLimit(ReadOnlySpan<int> stops)
    {
        foreach (ArcLimit limit in flat.Limits)
        {
            double used = limit.Arcs[flat.Depot, stops[0]];
            for (int i = 1; i < stops.Length; i++)
            {
                used += limit.Arcs[stops[i - 1], stops[i]];
            }

            if (used + limit.Arcs[stops[^1], flat.Depot] > limit.Most)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>What the objective charges for waiting (Favaretto et al., eq. 10); infinite if the shift is too long.</summary>
    private double PriceShift(ReadOnlySpan<int> stops)
    {
        double departure = flat.ShiftOpen + (flat.FixedStart ? 0 : UsefulDelay(stops));
        (double now, double waitingCost, int previous) = (departure, 0, flat.Depot);
        foreach (int stop in stops)
        {
            now += flat.Time[previous, stop];
            waitingCost += flat.WaitingWeight[stop] * Math.Max(0, flat.Open[stop] - now);
            (now, previous) = (flat.Finish(stop, now), stop);
        }

        return now + flat.Time[previous, flat.Depot] - departure > flat.MaxShift ? double.PositiveInfinity : ArcsDecide ? 0 : waitingCost;
    }

    /// <summary>Leaving later saves waiting, until there is none left or a window would be missed.</summary>
    private double UsefulDelay(ReadOnlySpan<int> stops)
    {
        (double now, double waited, double slack, int previous) = (flat.ShiftOpen, 0, double.PositiveInfinity, flat.Depot);
        foreach (int stop in stops)
        {
            now += flat.Time[previous, stop];
            slack = Math.Min(slack, waited + flat.Closing[stop] - now);
            waited += Math.Max(0, flat.Open[stop] - now);
            (now, previous) = (flat.Finish(stop, now), stop);
        }

        return Math.Max(0, Math.Min(slack, waited));
    }
}
