using IslandAco.Rules;

namespace IslandAco.Checking;

/// <summary>
/// The least that it can take to get from one place to another by way of any others. A proof needs this rather than the direct
/// trip, since matrices and rounded lines break the triangle inequality. When the budget is spent the bounds get weaker, but hold.
/// </summary>
internal sealed class ShortestTrips(ProblemIndex index, WorkBudget budget)
{
    /// <summary>A few places that are cut off from the rest are found soonest by searching from them.</summary>
    private const int LargestIsland = 3;

    private readonly Dictionary<(Trips, int Origin, bool Inbound, bool ByDistance), Spread> spreads = [];
    private int[]? places;

    /// <summary>
    /// A lower bound on the distance or the duration. Searches start from the <paramref name="shared"/> end and are kept.
    /// </summary>
    public double Least(Trips trips, int? shared, int? other, bool inbound, bool byDistance)
    {
        double direct = Measure(trips, shared, other, inbound, byDistance);
        if (direct == 0 || shared is not { } origin || other is not { } target
            || (trips.Travel.FollowsLines && index.Problem.Rounding == Rounding.None))
        {
            return direct;
        }

        if (!spreads.TryGetValue((trips, origin, inbound, byDistance), out Spread? spread) && !budget.IsSpent)
        {
            spread = spreads[(trips, origin, inbound, byDistance)] = new Spread(Places(), origin, trips, inbound, byDistance, budget);
        }

        bool cutOff = double.IsInfinity(direct) && spread?.Knows(target) != true && !budget.IsSpent
            && double.IsInfinity(new Spread(Places(), target, trips, !inbound, byDistance, budget).Least(origin, LargestIsland + 1));
        return cutOff ? direct : spread?.Least(target, int.MaxValue) ?? 0;
    }

    public static double Measure(Trips trips, int? shared, int? other, bool inbound, bool byDistance)
    {
        Trip trip = inbound ? trips.Between(other, shared) : trips.Between(shared, other);
        return byDistance ? trip.Distance : trip.Duration;
    }

    private int[] Places() => places ??=
    [
        .. index.Problem.Stops.Select(stop => stop.Place)
            .Concat(index.Problem.Vehicles.SelectMany(vehicle => vehicle.ReloadDepots.Cast<int?>().Append(vehicle.Start).Append(vehicle.End))
                .OfType<int>()).Distinct(),
    ];

    /// <summary>Dijkstra's search, taken only as far as it is asked. What it has not reached is at least as far as its frontier.</summary>
    private sealed class Spread(int[] places, int origin, Trips trips, bool inbound, bool byDistance, WorkBudget budget)
    {
        private readonly Dictionary<int, double> reached = [];
        private readonly (int Place, double Length)[] open =
            Array.ConvertAll(places, place => (place, place == origin ? 0 : double.PositiveInfinity));
        private int count = places.Length;
        private int nearest = Array.IndexOf(places, origin);

        private double Frontier => count == 0 ? double.PositiveInfinity : open[nearest].Length;

        public bool Knows(int place) => reached.ContainsKey(place) || double.IsInfinity(Frontier);

        public double Least(int place, int steps)
        {
            for (; steps > 0 && !Knows(place) && !budget.IsSpent; steps--)
            {
                Step();
            }

            return reached.GetValueOrDefault(place, Frontier);
        }

        private void Step()
        {
            (int from, double length) = open[nearest];
            reached[from] = length;
            open[nearest] = open[--count];
            nearest = 0;
            for (int i = 0; i < count; i++)
            {
                open[i].Length = Math.Min(open[i].Length, length + Measure(trips, from, open[i].Place, inbound, byDistance));
                nearest = open[i].Length < open[nearest].Length ? i : nearest;
            }

            budget.Spend(count);
        }
    }
}
