using System.Runtime.CompilerServices;
using IslandAco.Evaluation;
using IslandAco.Search.Compiling;
using IslandAco.Search.Routes;

namespace IslandAco.Search.Pricing;

/// <summary>
/// Tells whether a route has any schedule, several times faster than <see cref="Scheduling.RouteScheduler"/> finds its shortest.
/// For a given departure only the earliest time with each number of breaks taken matters.
/// </summary>
internal sealed class QuickSchedule(Instance instance, StopSegments stops)
{
    private const int MostDepartures = 3;

    private readonly Pause[]?[] pauses = new Pause[instance.Types.Length][];
    private readonly double[] times = new double[1 + instance.Types.Select(type => type.Vehicle.Breaks.Count).DefaultIfEmpty().Max()];

    // The last route that had a schedule. An insertion is priced just before it is made, so it is asked about again.
    private readonly IndexList lastRoute = new(instance.Count);
    private int lastType = -1;

    /// <summary>Null if it cannot tell.</summary>
    /// <param name="type">The vehicle type.</param>
    /// <param name="route">The stops.</param>
    /// <param name="end">A time before which the route cannot end.</param>
    [MethodImpl(Jit.Hot)]
    public bool? Exists(int type, ReadOnlySpan<int> route, double end)
    {
        if (type == lastType && route.SequenceEqual(lastRoute.Items))
        {
            return true;
        }

        VehicleType vehicle = instance.Types[type];
        Pause[] breaks = pauses[type] ??= [.. vehicle.Vehicle.Breaks.Select(Pause.Of)];
        bool limitsLoad = breaks is [var only] ? only.LimitsLoad : Array.Exists(breaks, pause => pause.LimitsLoad);
        for (int attempt = 0; attempt < MostDepartures && !limitsLoad; attempt++)
        {
            // Any earlier departure makes the shift too long, and a later one never ends sooner.
            double departure = vehicle.Vehicle.FixedStart ? vehicle.Open : Math.Max(vehicle.Open, end - vehicle.Evaluator.MaxShift);
            double reached = breaks.Length == 1
                ? EarliestEnd(type, route, departure, breaks[0])
                : EarliestEnd(type, route, departure, breaks);
            if (reached > vehicle.Close || (vehicle.Vehicle.FixedStart && reached - departure > vehicle.Evaluator.MaxShift))
            {
                return false;
            }

            if (reached <= end || reached - departure <= vehicle.Evaluator.MaxShift)
            {
                lastType = type;
                lastRoute.Clear();
                lastRoute.Add(route);
                return true;
            }

            end = reached;
        }

        return null;
    }

    /// <summary>For the usual single break, with the times before and after it in registers.</summary>
    [MethodImpl(Jit.Hot)]
    private double EarliestEnd(int type, ReadOnlySpan<int> route, double departure, in Pause pause)
    {
        VehicleType vehicle = instance.Types.At(type);
        double unrested = departure;
        double rested = Bounds.Unreachable;
        int place = vehicle.Start;
        foreach (int stop in route)
        {
            double trip = vehicle.Time(place, stop);
            double work = stops.Work(type, place, stop);
            rested += trip;
            if (unrested <= pause.LastClose)
            {
                rested = double.MinNative(rested, pause.Arrival(unrested, trip));
                unrested = stops.Begin(stop, unrested + trip) + work;
            }

            rested = stops.Begin(stop, rested) + work;
            place = stop;
        }

        double home = vehicle.Time(place, vehicle.End);
        return unrested <= pause.LastClose ? double.MinNative(rested + home, pause.Arrival(unrested, home)) : rested + home;
    }

    private double EarliestEnd(int type, ReadOnlySpan<int> route, double departure, Pause[] breaks)
    {
        VehicleType vehicle = instance.Types[type];
        Span<double> earliest = times.AsSpan(0, breaks.Length + 1);
        earliest.Fill(Bounds.Unreachable);
        earliest[0] = departure;
        int place = vehicle.Start;
        foreach (int stop in route)
        {
            Drive(earliest, breaks, vehicle.Time(place, stop));
            (double work, double soonest) = (stops.Work(type, place, stop), Bounds.Unreachable);
            foreach (ref double time in earliest)
            {
                soonest = double.MinNative(soonest, time = stops.Begin(stop, time) + work);
            }

            if (soonest >= Bounds.Never)
            {
                return Bounds.Unreachable;
            }

            place = stop;
        }

        Drive(earliest, breaks, vehicle.Time(place, vehicle.End));
        return earliest[^1];
    }

    /// <summary>
    /// The vehicle may drive on while it waits for a break's window, so it arrives once both the trip and the breaks are done.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Drive(Span<double> earliest, Pause[] breaks, double trip)
    {
        earliest[^1] += trip;
        for (int taken = breaks.Length - 1; taken >= 0; taken--)
        {
            (double standing, double driving) = (earliest[taken], earliest[taken] + trip);
            earliest[taken] = standing <= breaks[taken].LastClose ? driving : Bounds.Unreachable;
            for (int next = taken; next < breaks.Length && standing <= breaks[next].LastClose; next++)
            {
                (standing, driving) = (breaks[next].Begin(standing) + breaks[next].Duration, driving + breaks[next].Duration);
                earliest[next + 1] = double.MinNative(earliest[next + 1], double.MaxNative(standing, driving));
            }
        }
    }

    private readonly record struct Pause(TimeWindow[] Windows, double LastClose, double Duration, bool LimitsLoad)
    {
        public static Pause Of(DriverBreak pause)
        {
            TimeWindow[] windows = StopSegments.Limits(pause.Windows);
            return new Pause(windows, windows[^1].Close, pause.Duration, pause.MaxLoad.Count > 0);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public double Begin(double ready) => double.MaxNative(ready, StopSegments.NextOpening(Windows, ready));

        /// <summary>The end of a trip on which it is taken.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public double Arrival(double departure, double trip) => double.MaxNative(Begin(departure), departure + trip) + Duration;
    }
}
