using System.Runtime.CompilerServices;
using IslandAco.Search.Compiling;

namespace IslandAco.Search.Rules;

/// <summary>What the richer rules say about single stops: who may serve them, how long that takes, when, and with what load.</summary>
internal sealed class StopRules
{
    private readonly Instance instance;
    private readonly StopData[] stops;
    private readonly int[] addresses;
    private readonly bool hasVaryingWork;
    private readonly bool hasRestrictions;
    private readonly TimeWindow[][] windows;
    private readonly int[] pinnedTypes;

    // By vehicle type, filled on first use.
    private readonly bool[]?[] allowed;
    private readonly (double Service, double Setup)[]?[] work;

    public StopRules(Instance instance)
    {
        (this.instance, stops, Dimensions) = (instance, instance.Stops, instance.Features.Dimensions);
        (hasVaryingWork, hasRestrictions) = (instance.Features.HasSetup || instance.Features.HasTimesPerType, instance.Features.HasRestrictions);
        addresses = Array.ConvertAll(instance.Tables.Places, place => place ?? -1);
        (allowed, work) = (new bool[instance.Types.Length][], new (double, double)[instance.Types.Length][]);
        (Deliveries, Gains) = (new double[instance.Count * Dimensions], new double[instance.Count * Dimensions]);
        (windows, pinnedTypes) = (new TimeWindow[instance.Count][], new int[instance.Count]);
        for (int stop = 0; stop < instance.Count; stop++)
        {
            Stop source = instance.Source(stop);
            windows[stop] = Limits(source.Windows);
            Add(Deliveries, stop, source.Delivery, 1);
            Add(Gains, stop, source.Delivery, -1);
            Add(Gains, stop, source.Pickup, 1);
        }

        foreach (Shipment shipment in instance.Problem.Shipments.Where(shipment => instance.Local(shipment.Pickup) >= 0))
        {
            Add(Gains, instance.Local(shipment.Pickup), shipment.Amount, 1);
            Add(Gains, instance.Local(shipment.Delivery), shipment.Amount, -1);
        }

        PinnedStarts = Array.ConvertAll(instance.Types, type => type.Vehicle.PinnedStart.Select(instance.Local).ToArray());
        foreach ((int type, int[] pinned) in PinnedStarts.Index())
        {
            Array.ForEach(pinned, stop => pinnedTypes[stop] = type);
        }
    }

    public int Dimensions { get; }

    /// <summary>By stop and dimension, what is on board for it from the start.</summary>
    public double[] Deliveries { get; }

    /// <summary>By stop and dimension, how the load changes there.</summary>
    public double[] Gains { get; }

    /// <summary>By vehicle type.</summary>
    public int[][] PinnedStarts { get; }

    /// <summary>Windows with the search's tolerance; no window becomes one that is always open.</summary>
    public static TimeWindow[] Limits(IReadOnlyList<TimeWindow> given) =>
        given.Count == 0 ? [new(-ArcTable.Never, ArcTable.Never)] : [.. given.Select(window => window with { Close = VehicleType.Limit(window.Close) })];

    /// <summary>The opening of the first window that has not closed. The last must not have.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double NextOpening(TimeWindow[] windows, double arrival)
    {
        int window = 0;
        while (windows[window].Close < arrival)
        {
            window++;
        }

        return windows[window].Open;
    }

    public TimeWindow[] Windows(int stop) => windows[stop];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Allows(int type, int stop) => !hasRestrictions || (allowed.At(type) ?? FindAllowed(type)).At(stop);

    /// <summary>The setup and service at a stop for a vehicle that comes from a place.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Work(int type, int from, int stop)
    {
        if (!hasVaryingWork)
        {
            return stops.At(stop).Service;
        }

        (double service, double setup) = (work.At(type) ?? FindWork(type)).At(stop);
        return addresses.At(from) == addresses.At(stop) ? service : service + setup;
    }

    /// <summary>
    /// Extends a route's beginning by a stop; it ends after <see cref="ArcTable.Never"/> if it is late.
    /// With several windows its earliest end is exact, and its shortest length only a lower bound.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TimeSegment Append(in TimeSegment arrival, int stop, double duration) =>
        arrival.Then(TimeSegment.Visit(Opening(stop, arrival.EarliestEnd), stops.At(stop).Close, duration));

    /// <summary>When work can begin after an arrival; after <see cref="ArcTable.Never"/> if that is too late.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Begin(int stop, double arrival) => double.MaxNative(arrival, Opening(stop, arrival));

    /// <summary>The mirror image of <see cref="Append"/>, for a route's end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TimeSegment Prepend(int stop, double duration, in TimeSegment rest)
    {
        ref StopData data = ref stops.At(stop);
        double latest = rest.LatestStart - duration;
        double close = latest < data.Open ? -ArcTable.Unreachable : data.HasGaps ? LastClosing(stop, latest) : data.Close;
        return TimeSegment.Visit(data.Open, close, duration).Then(rest);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Opening(int stop, double arrival)
    {
        ref StopData data = ref stops.At(stop);
        return arrival > data.Close ? ArcTable.Unreachable : data.HasGaps ? NextOpening(windows[stop], arrival) : data.Open;
    }

    private double LastClosing(int stop, double latest)
    {
        int window = windows[stop].Length - 1;
        while (windows[stop][window].Open > latest)
        {
            window--;
        }

        return windows[stop][window].Close;
    }

    private bool[] FindAllowed(int type)
    {
        VehicleType vehicles = instance.Types[type];
        var row = new bool[instance.Count];
        for (int stop = 0; stop < row.Length; stop++)
        {
            Stop source = instance.Source(stop);
            row[stop] = source.Skills.All(vehicles.Vehicle.Skills.Contains)
                && source.AllowedVehicles?.Contains(vehicles.Vehicles[0]) != false
                && (!stops[stop].IsPinned || pinnedTypes[stop] == type);
        }

        return allowed[type] = row;
    }

    private (double Service, double Setup)[] FindWork(int type)
    {
        Vehicle vehicle = instance.Types[type].Vehicle;
        int alike = Array.FindIndex(instance.Types, other => other.Vehicle.Type == vehicle.Type);
        return work[type] = alike < type
            ? work[alike] ?? FindWork(alike)
            : [.. Enumerable.Range(0, instance.Count).Select(instance.Source).Select(stop => (stop.ServiceFor(vehicle), stop.SetupFor(vehicle)))];
    }

    private void Add(double[] amounts, int stop, IReadOnlyList<double> amount, int sign)
    {
        for (int dimension = 0; dimension < Math.Min(Dimensions, amount.Count); dimension++)
        {
            amounts[(stop * Dimensions) + dimension] += sign * amount[dimension];
        }
    }
}
