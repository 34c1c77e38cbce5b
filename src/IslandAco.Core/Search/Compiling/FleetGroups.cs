using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace IslandAco.Search.Compiling;

/// <summary>Groups the vehicles that no rule can tell apart, so that the search tries one of each.</summary>
internal static class FleetGroups
{
    private static readonly ConditionalWeakTable<Problem, int[]> Cache = [];

    /// <summary>For each vehicle, the first vehicle that is like it.</summary>
    public static int[] Of(Problem problem) => Cache.GetValue(problem, Group);

    private static int[] Group(Problem problem)
    {
        // A sum of random words stands for the set of stops that name the vehicle.
        var namedBy = new ulong[problem.Vehicles.Count];
        for (int stop = 0; stop < problem.Stops.Count; stop++)
        {
            foreach (int vehicle in problem.Stops[stop].AllowedVehicles ?? [])
            {
                namedBy[vehicle] += RandomStream.Derive(0, stop);
            }
        }

        var firsts = new Dictionary<(Vehicle, string, ulong), int>();
        var groups = new int[problem.Vehicles.Count];
        for (int index = 0; index < groups.Length; index++)
        {
            Vehicle vehicle = problem.Vehicles[index];
            Vehicle scalars = vehicle with { Id = "", Description = null, Notes = [], Capacity = [], Skills = [], Breaks = [], PinnedStart = [] };
            var key = (scalars, DescribeLists(vehicle), namedBy[index]);
            groups[index] = firsts.TryAdd(key, index) ? index : firsts[key];
        }

        return groups;
    }

    private static string DescribeLists(Vehicle vehicle)
    {
        var text = new StringBuilder();
        Append(vehicle.Capacity);
        Append(vehicle.PinnedStart.Select(stop => (double)stop));
        foreach (DriverBreak pause in vehicle.Breaks)
        {
            Append([pause.Duration, .. pause.Windows.SelectMany(window => (double[])[window.Open, window.Close])]);
            Append(pause.MaxLoad);
        }

        foreach (string skill in vehicle.Skills.Order(StringComparer.Ordinal))
        {
            text.Append(CultureInfo.InvariantCulture, $"#{skill.Length}:{skill}");
        }

        return text.ToString();

        void Append(IEnumerable<double> numbers) => text.AppendJoin(',', numbers.Select(BitConverter.DoubleToUInt64Bits)).Append(';');
    }
}
