using System.Runtime.CompilerServices;
using IslandAco.Cooperation;
using IslandAco.Rules;

namespace IslandAco.Colonies.Tours;

/// <summary>Tells a symmetric travelling salesman problem: one route is best, and it may serve the stops in any order.</summary>
internal static class LongTour
{
    private static readonly ConditionalWeakTable<Problem, StrongBox<bool>> Known = [];

    public static bool Is(Problem problem) => Known.GetValue(problem, static whole => new StrongBox<bool>(Decide(whole))).Value;

    private static bool Decide(Problem problem)
    {
        if (problem.Stops.Count <= Trials.MostStops || problem.Vehicles.Count == 0 || !RulesInUse.Of(problem).ArePlain)
        {
            return false;
        }

        Vehicle vehicle = problem.Vehicles[0];
        bool isOnMap = problem.Profiles[vehicle.Profile].FollowsLines;

        // On a map, a visit to the depot never shortens the way.
        bool needsNoOther = problem.Vehicles.Count == 1
            || (isOnMap && vehicle.Start is not null && vehicle.Start == vehicle.End && VehicleKinds.Of(problem).All(kind => kind == 0));
        return needsNoOther
            && double.IsPositiveInfinity(vehicle.Shift.Close)
            && problem.Stops.All(stop => stop.Prize is null && stop.Windows.All(window => double.IsPositiveInfinity(window.Close)))
            && vehicle.Capacity.All(capacity => problem.Stops.Sum(stop => ProblemIndex.Amount(stop.Delivery, 0)) <= capacity)
            && (isOnMap || IsSymmetric(problem, vehicle));
    }

    /// <summary>Every trip must also have a way.</summary>
    [MethodImpl(Jit.Hot)]
    private static bool IsSymmetric(Problem problem, Vehicle vehicle)
    {
        var trips = new Trips(problem, vehicle.Profile);
        int[] places = [.. problem.Stops.Select(stop => stop.Place).Distinct()];
        for (int i = 0; i < places.Length; i++)
        {
            if (!trips.Between(vehicle.Start, places[i]).IsReachable || !trips.Between(places[i], vehicle.End).IsReachable)
            {
                return false;
            }

            for (int j = 0; j < i; j++)
            {
                Trip there = trips.Between(places[i], places[j]);
                if (!there.IsReachable || there != trips.Between(places[j], places[i]))
                {
                    return false;
                }
            }
        }

        return true;
    }
}
