using IslandAco.Formats.Plans;

namespace IslandAco.Formats.Benchmarks;

/// <summary>Gives a benchmark another number of its vehicles, for papers that do not keep to the fleet in the file's header.</summary>
internal static class FleetSize
{
    public static Problem Change(Problem problem, int count, string file) =>
        Fleets.AreInterchangeable(problem)
            ? problem with { Vehicles = [.. Enumerable.Range(1, count).Select(number => problem.Vehicles[0] with { Id = BenchmarkFile.Id(number) })] }
            : throw new InputException("bad-option", file, "the size of the fleet can only be changed if its vehicles are all alike");
}
