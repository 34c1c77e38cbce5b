using System.Runtime.CompilerServices;
using IslandAco.Search.Compiling;

namespace IslandAco.Search.Rules;

/// <summary>Prices insertions under every rule: cheap tests first, and a full schedule only for a place that would win.</summary>
internal sealed class RichPricer(RouteState state, RouteProfiles profiles)
{
    private readonly Node[] nodes = state.Nodes;
    private readonly StopData[] data = state.Instance.Stops;
    private readonly VehicleType[] types = state.Instance.Types;
    private readonly StopRules stops = profiles.Stops;
    private readonly bool costIsDuration = state.Instance.Features.CostIsDuration;
    private readonly IndexList sequence = new(state.Instance.Count);
    private readonly double[] peaks = new double[profiles.Stops.Dimensions];

    [MethodImpl(Jit.Hot)]
    public double PriceStop(int stop, int slot, double bound)
    {
        ref Node node = ref nodes.At(slot);
        ref RouteTotals route = ref state.Routes.At(node.Route);
        VehicleType vehicle = types.At(route.Type);
        var detour = new Detour { Time = profiles.Slot(slot).Before, Place = node.Place };
        if (!stops.Allows(route.Type, stop) || route.Size >= vehicle.MaxStops || !IsOpen(node) || !FitsLoad(vehicle, stop, slot))
        {
            return bound;
        }

        Break(ref detour, vehicle, slot);
        Visit(ref detour, route.Type, stop);
        return Close(detour, stop, slot, slot, bound);
    }

    /// <summary>Puts the pickup in the slot, and tries the delivery in each slot from there on.</summary>
    [MethodImpl(Jit.Hot)]
    public double PriceShipment(int pickup, int slot, double bound, out int deliverySlot)
    {
        ref RouteTotals route = ref state.Routes.At(nodes.At(slot).Route);
        (VehicleType vehicle, int delivery) = (types.At(route.Type), data.At(pickup).Partner);
        deliverySlot = -1;
        if (!stops.Allows(route.Type, pickup) || !stops.Allows(route.Type, delivery) || route.Size + 2 > vehicle.MaxStops || !IsOpen(nodes.At(slot)))
        {
            return bound;
        }

        var carrying = new Detour { Time = profiles.Slot(slot).Before, Place = nodes.At(slot).Place };
        Break(ref carrying, vehicle, slot);
        Visit(ref carrying, route.Type, pickup);
        peaks.AsSpan().Clear();
        for (int last = slot; carrying.Time.EarliestEnd <= data.At(delivery).Close && CanCarry(vehicle, pickup, last);)
        {
            Detour delivered = carrying;
            Visit(ref delivered, route.Type, delivery);
            double price = Close(delivered, pickup, slot, last, bound);
            if (price < bound && FitsShipment(vehicle, pickup, slot, last))
            {
                (bound, deliverySlot) = (price, last == slot ? pickup : last);
            }

            last = nodes.At(last).Next;
            if (last >= state.FirstHead)
            {
                break;
            }

            Visit(ref carrying, route.Type, last);
            carrying.Work -= profiles.Slot(last).Work;
            if (carrying.Time.EarliestEnd > profiles.Slot(last).After.LatestStart || (!costIsDuration && carrying.Cost >= bound))
            {
                break;
            }

            Break(ref carrying, vehicle, last);
        }

        return bound;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsOpen(in Node slot) => slot.Next >= state.FirstHead || !data.At(slot.Next).IsPinned;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Break(ref Detour detour, VehicleType vehicle, int slot)
    {
        ref Node node = ref nodes.At(slot);
        detour.Cost -= node.ArcCost;
        detour.TravelTime -= node.ArcTime;
        detour.Distance -= vehicle.Distances is { } distances && node.Next != slot ? distances[node.Place, node.NextPlace] : 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Drive(ref Detour detour, VehicleType vehicle, int place)
    {
        double time = vehicle.Time(detour.Place, place);
        detour.Cost += vehicle.Cost(detour.Place, place, time);
        detour.TravelTime += time;
        detour.Distance += vehicle.Distances is { } distances ? distances[detour.Place, place] : 0;
        (detour.Time, detour.Place) = (detour.Time.ThenDrive(time), place);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Visit(ref Detour detour, int type, int stop)
    {
        double work = stops.Work(type, detour.Place, stop);
        Drive(ref detour, types.At(type), stop);
        detour.Work += work;
        detour.Time = stops.Append(detour.Time, stop, work);
    }

    /// <summary>Leads the detour back to the route after slot <paramref name="last"/>, and prices the result.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Close(Detour detour, int stop, int slot, int last, double bound)
    {
        ref Node node = ref nodes.At(last);
        ref RouteTotals route = ref state.Routes.At(node.Route);
        VehicleType vehicle = types.At(route.Type);
        TimeSegment rest = TimeSegment.Return(vehicle);
        if (node.Next < state.FirstHead)
        {
            // Visited anew, since its setup depends on where the vehicle comes from.
            Visit(ref detour, route.Type, node.Next);
            detour.Work -= profiles.Slot(node.Next).Work;
            rest = profiles.Slot(node.Next).After;
        }
        else
        {
            Drive(ref detour, vehicle, node.NextPlace);
        }

        TimeSegment whole = detour.Time.Then(rest);
        double busy = whole.Work + vehicle.BreakTime;
        double shift = double.MaxNative(busy, whole.Shortest);
        ref SlotProfile totals = ref profiles.Slot(nodes.At(state.FirstHead + node.Route).Previous);
        double travelTime = totals.TravelTime + detour.TravelTime;
        double besidesShift = (RouteProfiles.TravelTieBreak * travelTime) - (route.Cost - route.Penalty);
        double price = !costIsDuration ? detour.Cost + (vehicle.CostPerTaskTime * detour.Work)
            : besidesShift + (state.Instance.Features.HasWaitingWeights ? busy : shift);
        if (price >= bound || !detour.Time.Meets(rest) || shift > vehicle.MaxShift || vehicle.Open + busy > vehicle.Close
            || travelTime > vehicle.MaxTravelTime || totals.Distance + detour.Distance > vehicle.MaxDistance)
        {
            return bound;
        }

        if (!profiles.NeedsSchedule.At(route.Type))
        {
            return price;
        }

        shift = Schedule(route.Type, stop, slot, last, whole.EarliestEnd);
        return shift >= ArcTable.Never ? bound : costIsDuration ? besidesShift + shift : price;
    }

    private double Schedule(int type, int stop, int slot, int last, double leastEnd)
    {
        int head = state.FirstHead + nodes[slot].Route;
        sequence.Clear();
        state.ListStops(nodes[head].Next, nodes[slot].Next, sequence);
        sequence.Add(stop);
        state.ListStops(nodes[slot].Next, nodes[last].Next, sequence);
        if (data[stop].Partner >= 0)
        {
            sequence.Add(data[stop].Partner);
        }

        state.ListStops(nodes[last].Next, head, sequence);
        return profiles.Scheduler.Schedule(type, sequence.Items, leastEnd);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool FitsLoad(VehicleType vehicle, int stop, int slot)
    {
        for (int dimension = profiles.FirstHardDimension; dimension < vehicle.Capacity.Length; dimension++)
        {
            ref LoadProfile load = ref profiles.Load(slot, dimension);
            double delivery = Amount(stops.Deliveries, stop, dimension);
            if (delivery + double.MaxNative(load.PeakBefore, load.PeakAfter + Amount(stops.Gains, stop, dimension)) > vehicle.Capacity[dimension])
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Takes one more slot into the peaks with the shipment on board.</summary>
    private bool CanCarry(VehicleType vehicle, int pickup, int slot)
    {
        for (int dimension = 0; dimension < vehicle.Capacity.Length; dimension++)
        {
            double added = Amount(stops.Deliveries, pickup, dimension) + Amount(stops.Gains, pickup, dimension);
            peaks[dimension] = double.MaxNative(peaks[dimension], profiles.Load(slot, dimension).OnBoard + added);
            if (peaks[dimension] > vehicle.Capacity[dimension])
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Either half may also have a delivery from the start or a pickup for the end.</summary>
    private bool FitsShipment(VehicleType vehicle, int pickup, int slot, int last)
    {
        int delivery = data[pickup].Partner;
        for (int dimension = 0; dimension < vehicle.Capacity.Length; dimension++)
        {
            double forDelivery = Amount(stops.Deliveries, delivery, dimension);
            double atStart = Amount(stops.Deliveries, pickup, dimension) + forDelivery;
            double atEnd = atStart + Amount(stops.Gains, pickup, dimension) + Amount(stops.Gains, delivery, dimension);
            double outside = Math.Max(profiles.Load(slot, dimension).PeakBefore + atStart, profiles.Load(last, dimension).PeakAfter + atEnd);
            if (Math.Max(outside, peaks[dimension] + forDelivery) > vehicle.Capacity[dimension])
            {
                return false;
            }
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Amount(double[] amounts, int stop, int dimension) => amounts.At((stop * peaks.Length) + dimension);

    /// <summary>A route's new beginning, and what that has added so far to its old totals.</summary>
    private struct Detour
    {
        public TimeSegment Time;
        public double Cost;
        public double TravelTime;
        public double Distance;
        public double Work;
        public int Place;
    }
}
