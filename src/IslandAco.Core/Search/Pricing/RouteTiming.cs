using System.Runtime.CompilerServices;
using IslandAco.Evaluation;
using IslandAco.Rules;
using IslandAco.Scheduling;
using IslandAco.Search.Compiling;
using IslandAco.Search.Routes;

namespace IslandAco.Search.Pricing;

/// <summary>Finds what a route costs once it has a schedule, by the quickest means that is exact for its vehicle.</summary>
internal sealed class RouteTiming(Instance instance, StopSegments stops)
{
    private readonly ProblemIndex index = ProblemIndex.Of(instance.Problem);
    private readonly QuickSchedule quick = new(instance, stops);
    private readonly RouteScheduler scheduler = new();
    private readonly RouteFacts facts = new();
    private readonly double fastest = SpeedProfile.Fastest(instance.Problem);

    // Filled on first use.
    private readonly Means?[] means = new Means?[instance.Types.Length];
    private readonly ScheduleTerms?[] terms = new ScheduleTerms[instance.Types.Length];
    private readonly StopFacts?[] stopFacts = new StopFacts[instance.Count];

    private ScheduleCache? cache;

    private enum Means
    {
        Segments,

        /// <summary>Any schedule costs the same, so it is enough that there is one.</summary>
        QuickCheck,

        /// <summary>Only reloads need the scheduler, and a route that fits into one trip has none.</summary>
        SegmentsForOneTrip,
        Scheduler,
    }

    /// <summary>That of the route last priced, if segments could price it.</summary>
    public double Departure { get; private set; }

    /// <summary>That of the route last priced.</summary>
    public double Waiting { get; private set; }

    /// <summary>Those of the route last priced, if its vehicle may reload.</summary>
    public List<Choice> Reloads { get; } = [];

    /// <summary>As <see cref="WalkingEvaluator.Price"/>.</summary>
    public double Price(int type, ReadOnlySpan<int> route, in TimeSegment time, in TravelSegment travel)
    {
        VehicleType vehicle = instance.Types.At(type);
        Means chosen = means.At(type) ??= MeansFor(vehicle);
        Departure = time.BestStart;
        bool? isKnown = chosen switch
        {
            Means.Segments => true,
            Means.SegmentsForOneTrip when IsOneLoad(vehicle, route) => true,
            Means.QuickCheck => quick.Exists(type, route, time.EarliestEnd),
            _ => null,
        };
        if (isKnown is { } exists)
        {
            Reloads.Clear();
            Waiting = vehicle.Evaluator.LeastShift(time) - vehicle.Evaluator.LeastBusy(time);
            return exists ? vehicle.Evaluator.Cost(time, travel, route.Length) : Bounds.Unreachable;
        }

        ulong key = ScheduleCache.KeyOf(type, route);
        if (!(cache ??= new ScheduleCache()).TryGet(key, out RoutePrice price, Reloads))
        {
            price = Schedule(type, route);
            cache.Add(key, price, Reloads);
        }

        Waiting = price.Waiting;
        return price.Cost;
    }

    [MethodImpl(Jit.Hot)]
    private RoutePrice Schedule(int type, ReadOnlySpan<int> route)
    {
        VehicleType vehicle = instance.Types.At(type);
        Describe(type, route);
        Reloads.Clear();
        if (scheduler.Find(terms.At(type) ??= new ScheduleTerms(index, vehicle.Vehicle, isShown: false), facts) is not { } schedule)
        {
            return new RoutePrice(Bounds.Unreachable, 0);
        }

        scheduler.ListReloads(Reloads);
        double cost = schedule.Cost + vehicle.Evaluator.Overhead(schedule.Driving, route.Length);
        foreach (int stop in instance.Features.HasFees ? route : [])
        {
            cost += stops.Fee(type, stop);
        }

        return new RoutePrice(cost, schedule.Waiting);
    }

    private Means MeansFor(VehicleType vehicle)
    {
        RulesInUse rules = instance.Features.Rules;
        bool hasChoices = vehicle.Vehicle.Breaks.Count > 0
            || (rules.Contains(Rule.SeveralWindows) && CostRules.ShiftLengthMatters(instance.Problem, vehicle.Vehicle));
        if (!hasChoices && vehicle.Vehicle is { MaxTrips: > 1, DeliveriesFirst: false, UnderWay: null }
            && rules.Descriptors.All(rule => rule is { NeedsScheduler: false } or { Rule: Rule.Reloads }))
        {
            return Means.SegmentsForOneTrip;
        }

        return rules.NeedScheduler(vehicle.Vehicle) || (hasChoices && vehicle.Evaluator.Rates.LengthCosts) ? Means.Scheduler
            : hasChoices ? Means.QuickCheck
            : Means.Segments;
    }

    [MethodImpl(Jit.Hot)]
    private bool IsOneLoad(VehicleType vehicle, ReadOnlySpan<int> route)
    {
        for (int dimension = 0; dimension < stops.Dimensions; dimension++)
        {
            LoadSegment load = default;
            foreach (int stop in route)
            {
                load = load.Then(stops.Load(stop, dimension));
            }

            if (!vehicle.Evaluator.Carries(dimension, load))
            {
                return false;
            }
        }

        return true;
    }

    [MethodImpl(Jit.Hot)]
    private void Describe(int type, ReadOnlySpan<int> route)
    {
        VehicleType vehicle = instance.Types.At(type);
        facts.Resize(route.Length, vehicle.Depots.Length);
        int place = vehicle.Start;
        for (int position = 0; position < route.Length; position++)
        {
            int stop = route[position];
            facts[position] = stopFacts.At(stop) ??= new StopFacts(index, instance.Originals[stop], instance.Source(stop));
            facts.Direct(position) = Leg(vehicle, place, stop, stops.Work(type, place, stop));
            for (int number = 0; number < vehicle.Depots.Length; number++)
            {
                int depot = vehicle.Depots[number];
                facts.Via(number, position) = (Leg(vehicle, place, depot, 0), Leg(vehicle, depot, stop, stops.Work(type, depot, stop)));
            }

            place = stop;
        }

        facts.Direct(route.Length) = Leg(vehicle, place, vehicle.End, 0);
    }

    /// <summary>The instance's trips are at the highest speed of the day, so that its segments are lower bounds.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private LegFacts Leg(VehicleType vehicle, int from, int to, double work)
    {
        TravelSegment trip = vehicle.Drive(from, to);
        double usual = trip.DrivingTime * fastest;
        return new LegFacts(usual, trip.Distance, trip.Cost + (vehicle.Evaluator.Rates.PerDrivingTime * (usual - trip.DrivingTime)), work);
    }
}
