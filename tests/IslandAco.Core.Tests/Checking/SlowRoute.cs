namespace IslandAco.Core.Tests.Checking;

/// <summary>
/// The rules for a route with whole numbers, the slow and obvious way: from every departure, the set of all states that
/// the vehicle can be in, one tick of the clock at a time.
/// </summary>
internal sealed class SlowRoute(Problem problem, Vehicle vehicle, IReadOnlyList<int> route)
{
    private const int Horizon = 600;
    private const int LastDeparture = 115;

    private readonly int?[] places = [vehicle.Start, .. route.Select(stop => problem.Stops[stop].Place), vehicle.End];

    private IEnumerable<int> Legs => Enumerable.Range(0, route.Count + 1);

    public double Distance => Legs.Sum(leg => TripOn(leg).Distance);

    public double TravelTime => Legs.Sum(Travel);

    public double Expense => vehicle.FixedCost + (vehicle.CostPerTaskTime * Legs.SkipLast(1).Sum(Work))
        + (problem.Profiles[vehicle.Profile].Costs is null
            ? (vehicle.CostPerDistance * Distance) + (vehicle.CostPerTravelTime * TravelTime)
            : Legs.Sum(leg => TripOn(leg).Cost));

    /// <summary>Each departure that works, with its earliest return. Empty if the route breaks any rule.</summary>
    public List<(int Departure, int Return)> Shifts()
    {
        bool keepsTheRest = Legs.All(leg => TripOn(leg).IsReachable && Fits(leg, vehicle.Capacity))
            && route.All(stop => problem.Stops[stop].Skills.All(vehicle.Skills.Contains))
            && route.All(stop => problem.Stops[stop].AllowedVehicles?.Any(allowed => problem.Vehicles[allowed].Id == vehicle.Id) != false)
            && !(route.Count > vehicle.MaxStops || Distance > vehicle.MaxDistance || TravelTime > vehicle.MaxTravelTime);
        List<(int, int)> shifts = [];
        int open = (int)vehicle.Shift.Open;
        for (int departure = open; keepsTheRest && departure <= (vehicle.FixedStart ? open : LastDeparture); departure++)
        {
            if (EarliestReturn(departure) is not { } end)
            {
                break;
            }

            if (!(end - departure > vehicle.MaxShiftDuration))
            {
                shifts.Add((departure, end));
            }
        }

        return shifts;
    }

    /// <summary>Travel, work and weighted waiting, for a route with one window a stop and no breaks.</summary>
    public double WeightedDuration(int departure)
    {
        double now = departure, cost = 0;
        foreach (int leg in Legs.SkipLast(1))
        {
            Stop stop = problem.Stops[route[leg]];
            double wait = Math.Max(0, stop.Windows.Select(window => window.Open).FirstOrDefault() - now - Travel(leg));
            now += Travel(leg) + wait + Work(leg);
            cost += Travel(leg) + (stop.WaitingWeight * wait) + Work(leg);
        }

        return cost + Travel(route.Count);
    }

    public double Load(int leg, int dimension) =>
        route.Skip(leg).Sum(stop => problem.Stops[stop].Delivery.ElementAtOrDefault(dimension))
        + route.Take(leg).Sum(stop => problem.Stops[stop].Pickup.ElementAtOrDefault(dimension))
        + problem.Shipments.Where(shipment => route.Take(leg).Contains(shipment.Pickup) && route.Skip(leg).Contains(shipment.Delivery))
            .Sum(shipment => shipment.Amount.ElementAtOrDefault(dimension));

    public static bool IsOpen(IReadOnlyList<TimeWindow> windows, double time) =>
        windows.Count == 0 || windows.Any(window => window.Open - 1e-7 <= time && time <= window.Close + 1e-7);

    private Trip TripOn(int leg) => new Trips(problem, vehicle.Profile).Between(places[leg], places[leg + 1]);

    private double Travel(int leg) => TripOn(leg).Duration / vehicle.SpeedFactor;

    private double Work(int leg) =>
        problem.Stops[route[leg]].ServiceFor(vehicle) + (places[leg] == places[leg + 1] ? 0 : problem.Stops[route[leg]].SetupFor(vehicle));

    private bool Fits(int leg, IReadOnlyList<double> limit) => Enumerable.Range(0, limit.Count).All(d => Load(leg, d) <= limit[d]);

    private int? EarliestReturn(int departure)
    {
        double[] travel = [.. Legs.Select(Travel)];
        double[] work = [.. Legs.SkipLast(1).Select(Work)];
        bool[][] mayRest = [.. Legs.Select(leg => vehicle.Breaks.Select(pause => Fits(leg, pause.MaxLoad)).ToArray())];
        Dictionary<int, HashSet<(int Leg, int Driven, int Breaks)>> states = new() { [departure] = [(0, 0, 0)] };
        for (int time = departure; time <= Math.Min(Horizon, vehicle.Shift.Close) && states.Count > 0; states.Remove(time++))
        {
            var due = new Queue<(int Leg, int Driven, int Breaks)>(states.GetValueOrDefault(time) ?? []);
            while (due.TryDequeue(out (int Leg, int Driven, int Breaks) state))
            {
                (int leg, int driven, int breaks) = state;
                bool arrived = driven == travel[leg];
                if (arrived && leg == route.Count && breaks == vehicle.Breaks.Count)
                {
                    return time;
                }

                if (leg < route.Count && problem.Stops[route[leg]].Windows is [.., var last] && time > last.Close)
                {
                    continue;
                }

                // Idling at the end of a trip is as good as idling anywhere on it.
                Reach(1, state with { Driven = arrived ? driven : driven + 1 });
                if (vehicle.Breaks.ElementAtOrDefault(breaks) is { } pause && mayRest[leg][breaks] && IsOpen(pause.Windows, time))
                {
                    Reach(pause.Duration, state with { Breaks = breaks + 1 });
                }

                if (arrived && leg < route.Count && IsOpen(problem.Stops[route[leg]].Windows, time))
                {
                    Reach(work[leg], (leg + 1, 0, breaks));
                }
            }

            void Reach(double after, (int, int, int) state)
            {
                states.TryAdd(time + (int)after, []);
                if (states[time + (int)after].Add(state) && after == 0)
                {
                    due.Enqueue(state);
                }
            }
        }

        return null;
    }
}
