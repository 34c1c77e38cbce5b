using IslandAco.Formats.Plans;
using static System.FormattableString;

namespace IslandAco.Formats.Benchmarks;

/// <summary>Gives a benchmark another number of its vehicles, for papers that do not keep to the fleet in the file's header.</summary>
internal static class FleetSize
{
    public static Problem Change(Problem problem, int count, string file)
    {
        if (count is < 1 or > InputLimits.Vehicles)
        {
            throw new InputException("out-of-range", file, Invariant($"the number of vehicles must be from 1 to {InputLimits.Vehicles}, not {count}"));
        }

        return Fleets.AreInterchangeable(problem)
            ? problem with { Vehicles = [.. Enumerable.Range(1, count).Select(number => problem.Vehicles[0] with { Id = BenchmarkFile.Id(number) })] }
            : throw new InputException("unsupported", file, "the number of vehicles can only be changed in a benchmark whose vehicles are all alike");
    }
}
