using System.Runtime.CompilerServices;
using IslandAco.Search.Compiling;
using IslandAco.Search.Kernel;

namespace IslandAco.Search.Rules;

/// <summary>A slot's view of its route, which lets the richer rules price an insertion without walking the route.</summary>
internal struct SlotProfile
{
    /// <summary>From the route's departure to the node's.</summary>
    public TimeSegment Before;

    /// <summary>From the node's departure to the route's end.</summary>
    public TimeSegment After;

    /// <summary>The setup and service at the node.</summary>
    public double Work;

    /// <summary>Up to and including the slot's arc, so the last slot has the route's totals.</summary>
    public double Distance;
    public double TravelTime;
}

/// <summary>The load in one dimension on a slot's arc, and its peaks up to and from that arc.</summary>
internal struct LoadProfile
{
    public double OnBoard;
    public double PeakBefore;
    public double PeakAfter;
}

/// <summary>Works out a route's profiles from scratch, and with them whether it keeps every rule and what it costs.</summary>
internal sealed class RouteProfiles
{
    /// <summary>Among shifts of equal length, less driving wins; without this, ants find no slope while they only trade waiting.</summary>
    public const double TravelTieBreak = 1e-7;

    private readonly RouteState state;
    private readonly Instance instance;
    private readonly IndexList sequence;
    private readonly long[] seenIn;
    private long pass;

    public RouteProfiles(RouteState state)
    {
        (this.state, instance) = (state, state.Instance);
        Stops = new StopRules(instance);
        Scheduler = new ShiftScheduler(instance, Stops);
        NeedsSchedule = Array.ConvertAll(instance.Types, Scheduler.IsNeededFor);
        (sequence, seenIn) = (new IndexList(instance.Count), new long[instance.Count]);
    }

    public StopRules Stops { get; }

    public ShiftScheduler Scheduler { get; }

    /// <summary>By vehicle type.</summary>
    public bool[] NeedsSchedule { get; }

    /// <summary>While overloads are for sale, their penalty alone governs the first dimension.</summary>
    public int FirstHardDimension => state.Penalties.SellsOverload ? 1 : 0;

    private static int SlotNumbers => Unsafe.SizeOf<SlotProfile>() / sizeof(double);

    private static int LoadNumbers => Unsafe.SizeOf<LoadProfile>() / sizeof(double);

    public static int NumbersPerNode(Instance instance) => SlotNumbers + (LoadNumbers * instance.Features.Dimensions);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref SlotProfile Slot(int node) => ref Unsafe.As<double, SlotProfile>(ref state.Extras.At(node * state.ExtrasPerNode));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref LoadProfile Load(int node, int dimension) =>
        ref Unsafe.As<double, LoadProfile>(ref state.Extras.At((node * state.ExtrasPerNode) + SlotNumbers + (LoadNumbers * dimension)));

    [MethodImpl(Jit.Hot)]
    public bool Rebuild(int route)
    {
        ref RouteTotals totals = ref state.Routes[route];
        VehicleType vehicle = instance.Types[totals.Type];
        int head = state.FirstHead + route;
        sequence.Clear();
        state.ListStops(route, sequence);
        (double arcCosts, double work) = ProfileForwards(totals.Type, head);
        ProfileBackwards(vehicle, head);
        bool holds = ProfileLoads(vehicle, head);
        if (totals.Size == 0)
        {
            return true;
        }

        ref SlotProfile last = ref Slot(state.Nodes[head].Previous);
        TimeSegment whole = last.Before.Then(last.After);
        holds = holds && last.Before.Meets(last.After) && whole.Shortest <= vehicle.MaxShift && totals.Size <= vehicle.MaxStops
            && last.Distance <= vehicle.MaxDistance && last.TravelTime <= vehicle.MaxTravelTime && IsInOrder(totals.Type, route);
        double shift = holds && NeedsSchedule[totals.Type] ? Scheduler.Schedule(totals.Type, sequence.Items, whole.EarliestEnd) : whole.Shortest;
        totals.Cost = instance.Features.CostIsDuration
            ? shift + (TravelTieBreak * last.TravelTime)
            : vehicle.FixedCost + arcCosts + (vehicle.CostPerTaskTime * work);
        totals.Penalty = 0;
        return holds && shift < ArcTable.Never;
    }

    [MethodImpl(Jit.Hot)]
    private (double ArcCosts, double Work) ProfileForwards(int type, int head)
    {
        (VehicleType vehicle, SlotFilter filter, Quantiser scale) = (instance.Types[type], state.Filter, instance.Rows.Times);
        (double arcCosts, double allWork, double work, double distance, double travelTime) = (0, 0, 0, 0, 0);
        TimeSegment before = TimeSegment.Departure(vehicle);
        for (int index = head; ;)
        {
            ref Node node = ref state.Edit(index);
            ref SlotProfile slot = ref Slot(index);
            (arcCosts, travelTime) = (arcCosts + node.ArcCost, travelTime + node.ArcTime);
            distance += vehicle.Distances is { } distances && node.Next != index ? distances[node.Place, node.NextPlace] : 0;
            (slot.Before, slot.Work, slot.Distance, slot.TravelTime) = (before, work, distance, travelTime);
            filter[index, SlotFilter.Depart] = scale.Down(node.Depart = before.EarliestEnd);
            index = node.Next;
            if (index == head)
            {
                return (arcCosts, allWork);
            }

            allWork += work = Stops.Work(type, node.Place, index);
            before = Stops.Append(before.ThenDrive(node.ArcTime), index, work);
        }
    }

    [MethodImpl(Jit.Hot)]
    private void ProfileBackwards(VehicleType vehicle, int head)
    {
        (SlotFilter filter, Quantiser scale, Node[] nodes) = (state.Filter, instance.Rows.Times, state.Nodes);
        TimeSegment fromNext = TimeSegment.Return(vehicle);
        for (int index = nodes[head].Previous; ; index = nodes.At(index).Previous)
        {
            ref Node node = ref nodes.At(index);
            ref SlotProfile slot = ref Slot(index);
            filter[index, SlotFilter.Latest] = scale.Up(node.NextLatest = fromNext.LatestStart);
            slot.After = fromNext.AfterDriving(node.ArcTime);
            if (index == head)
            {
                return;
            }

            fromNext = Stops.Prepend(index, slot.Work, slot.After);
        }
    }

    [MethodImpl(Jit.Hot)]
    private bool ProfileLoads(VehicleType vehicle, int head)
    {
        (int dimensions, double[] deliveries, double[] gains, bool fits) = (Stops.Dimensions, Stops.Deliveries, Stops.Gains, true);
        ReadOnlySpan<int> route = sequence.Items;
        for (int dimension = 0; dimension < dimensions; dimension++)
        {
            double onBoard = 0;
            foreach (int stop in route)
            {
                onBoard += deliveries.At((stop * dimensions) + dimension);
            }

            double peak = onBoard;
            ref LoadProfile atStart = ref Load(head, dimension);
            (atStart.OnBoard, atStart.PeakBefore) = (onBoard, peak);
            foreach (int stop in route)
            {
                ref LoadProfile load = ref Load(stop, dimension);
                load.OnBoard = onBoard += gains.At((stop * dimensions) + dimension);
                load.PeakBefore = peak = double.MaxNative(peak, onBoard);
            }

            atStart.PeakAfter = peak;
            fits &= dimension < FirstHardDimension || dimension >= vehicle.Capacity.Length || peak <= vehicle.Capacity[dimension];
            peak = 0;
            for (int i = route.Length - 1; i >= 0; i--)
            {
                ref LoadProfile load = ref Load(route[i], dimension);
                load.PeakAfter = peak = double.MaxNative(peak, load.OnBoard);
            }
        }

        return fits;
    }

    /// <summary>The vehicle may serve each stop, the pinned ones come first, and each shipment is whole and in order.</summary>
    [MethodImpl(Jit.Hot)]
    private bool IsInOrder(int type, int route)
    {
        if (!instance.Features.HasRestrictions && !instance.Features.HasPairs)
        {
            return true;
        }

        pass++;
        foreach (int stop in sequence.Items)
        {
            ref StopData data = ref instance.Stops.At(stop);
            seenIn[stop] = pass;
            if (!Stops.Allows(type, stop) || (data.Partner >= 0 && (seenIn[data.Leader] != pass || state.Nodes[data.Partner].Route != route)))
            {
                return false;
            }
        }

        return sequence.Items.StartsWith(Stops.PinnedStarts[type]);
    }
}
