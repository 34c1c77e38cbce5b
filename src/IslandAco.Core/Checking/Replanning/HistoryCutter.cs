using IslandAco.Rules;

namespace IslandAco.Checking;

/// <summary>Cuts the schedules of an earlier plan into history and what can still be changed.</summary>
/// <param name="problem">As it was given.</param>
/// <param name="now">The time of the replan.</param>
internal sealed class HistoryCutter(Problem problem, double now)
{
    private readonly ProblemIndex index = ProblemIndex.Of(problem);

    /// <summary>The problem's places, and then those at which vehicles have stopped on the road.</summary>
    public List<Point?> Places { get; } = [.. problem.Places];

    /// <summary>Null if the vehicle has not left.</summary>
    public VehicleProgress? Cut(Vehicle vehicle, IReadOnlyList<RouteStep> schedule)
    {
        RouteStep[] steps = [.. schedule.Select(step => step with { IsHistory = true })];
        int reported = Array.FindLastIndex(steps, step => step.Kind == StepKind.Stop && problem.Stops[step.Index].DoneAt is not null);
        double until = Math.Min(now, vehicle.OutOfService ?? now);
        if (reported < 0 && steps[0].Departure >= until)
        {
            return null;
        }

        return vehicle.OutOfService <= now ? BreakDown(steps, reported, until) : GoOn(vehicle, steps, reported);
    }

    private static int NextPlace(RouteStep[] steps, int step) => Array.FindIndex(steps, step + 1, next => next.Kind != StepKind.Break);

    private static RouteStep EndAt(RouteStep step) =>
        step with { Kind = StepKind.End, Index = -1, Waiting = 0, Setup = 0, Service = 0, Lateness = 0 };

    /// <summary>A vehicle first reaches the place that it is driving to.</summary>
    private VehicleProgress GoOn(Vehicle vehicle, RouteStep[] steps, int reported)
    {
        int last = 0;
        while (last < steps.Length - 1 && (steps[last].Departure < now || last < reported))
        {
            last = NextPlace(steps, last);
        }

        RouteStep step = steps[last];
        if (step.Kind == StepKind.End)
        {
            return AtEnd(vehicle, steps);
        }

        if (step.Kind == StepKind.Stop)
        {
            return new VehicleProgress(
                new RouteHistory(steps[..(last + 1)], null), Math.Max(now, step.Departure), CarriedAfter(steps, last), false);
        }

        // The next trip has not left, so it need not wait for the goods that were meant for it.
        RouteStep reload = step with { Waiting = Math.Max(0, now - step.Arrival - step.Service) };
        RouteStep[]? finished = step.Place == vehicle.End ? [.. steps[..last], EndAt(step) with { Load = steps[last - 1].Load }] : null;
        return new VehicleProgress(new RouteHistory([.. steps[..last], reload], finished), reload.Departure, [], false);
    }

    /// <summary>A vehicle that is home may load again. One on an open route stands at its last stop.</summary>
    private VehicleProgress AtEnd(Vehicle vehicle, RouteStep[] steps)
    {
        RouteStep end = steps[^1];
        if (end.Place is not { } home)
        {
            return new VehicleProgress(
                new RouteHistory(steps[..^1], steps), Math.Max(now, end.Arrival), CarriedAfter(steps, steps.Length - 1), false);
        }

        int trips = 1 + steps.Count(step => step.Kind == StepKind.Reload);
        if (trips >= vehicle.MaxTrips || !vehicle.ReloadPlaces.Contains(home))
        {
            return new VehicleProgress(new RouteHistory(steps, steps), Math.Max(now, end.Arrival), [], IsDone: true);
        }

        RouteStep reload = end with { Kind = StepKind.Reload, Waiting = Math.Max(0, now - end.Arrival), Service = vehicle.ReloadTime };
        return new VehicleProgress(new RouteHistory([.. steps[..^1], reload], steps), reload.Departure, [], false);
    }

    /// <summary>The vehicle finishes the work that it has begun, and then stops where it is.</summary>
    private VehicleProgress BreakDown(RouteStep[] steps, int reported, double time)
    {
        int last = Math.Max(Math.Max(0, reported), Array.FindLastIndex(steps, HasBegun));
        RouteStep step = steps[last];
        bool isAtDepot = step.Kind == StepKind.End || (step.Kind == StepKind.Reload && step.Departure >= time);
        RouteStep[] done = isAtDepot
            ? [.. steps[..last], EndAt(step) with { Load = steps[last - 1].Load }]
            : [.. steps[..(last + 1)], StopOnTheRoad(steps, last, time)];
        return new VehicleProgress(new RouteHistory(done, done), now, isAtDepot ? [] : CarriedAfter(steps, last), IsDone: true)
        {
            HasBrokenDown = true,
        };

        bool HasBegun(RouteStep one) =>
            one.Kind is StepKind.Stop or StepKind.Break ? one.Arrival + one.Waiting < time : one.Arrival <= time;
    }

    private RouteStep StopOnTheRoad(RouteStep[] steps, int last, double time)
    {
        RouteStep before = steps[last];
        RouteStep after = steps[last + 1];
        double share = after.Arrival > before.Departure
            ? Math.Clamp((time - before.Departure) / (after.Arrival - before.Departure), 0, 1)
            : 0;
        RouteStep end = EndAt(before) with
        {
            Arrival = Math.Max(time, before.Departure),
            Distance = double.Lerp(before.Distance, after.Distance, share),
            TravelTime = double.Lerp(before.TravelTime, after.TravelTime, share),
        };
        RouteStep from = steps[Array.FindLastIndex(steps, last, step => step.Kind != StepKind.Break)];
        RouteStep to = steps[NextPlace(steps, last)];
        double driven = to.TravelTime > from.TravelTime ? (end.TravelTime - from.TravelTime) / (to.TravelTime - from.TravelTime) : 0;
        return end with { Place = PlaceBetween(from.Place, to.Place, driven) };
    }

    /// <summary>Matrices know no places on the way, so with them it is the nearer end.</summary>
    private int? PlaceBetween(int? from, int? to, double share)
    {
        bool hasLines = problem.Profiles.Values.All(travel => travel.FollowsLines);
        if (from is not { } origin || to is not { } destination || !hasLines || share is <= 0 or >= 1)
        {
            return share <= 0.5 ? from ?? to : to ?? from;
        }

        Point a = Places[origin].GetValueOrDefault();
        Point b = Places[destination].GetValueOrDefault();
        double east = problem.Geographic ? Math.IEEERemainder(b.X - a.X, 360) : b.X - a.X;
        double x = a.X + (share * east);
        Places.Add(new Point(problem.Geographic ? Math.IEEERemainder(x, 360) : x, double.Lerp(a.Y, b.Y, share)));
        return Places.Count - 1;
    }

    /// <summary>The rest of the present trip's deliveries, and those of the shipments that have been picked up.</summary>
    private int[] CarriedAfter(RouteStep[] steps, int last)
    {
        int[] served = [.. steps[..(last + 1)].Where(step => step.Kind == StepKind.Stop).Select(step => step.Index)];
        IEnumerable<int> loaded = steps[(last + 1)..]
            .TakeWhile(step => step.Kind != StepKind.Reload)
            .Where(step => step.Kind == StepKind.Stop && problem.Stops[step.Index].NeedsDepot)
            .Select(step => step.Index);
        return [.. loaded.Union(served.Select(stop => index.OrderOf(stop)[^1])).Except(served)];
    }
}
