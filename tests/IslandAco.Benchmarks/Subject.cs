using System.Text;
using IslandAco.Generators;

namespace IslandAco.Benchmarks;

/// <summary>The problem that is measured: the file named by <c>ISLANDACO_BENCHMARK_FILE</c>, or else 1,000 generated customers with windows.</summary>
internal static class Subject
{
    public static Problem Read()
    {
        var options = new ReadOptions { Objective = Objective.Distance };
        return Environment.GetEnvironmentVariable("ISLANDACO_BENCHMARK_FILE") is { } path
            ? ProblemFile.Read(path, options)
            : ProblemFile.Read(new MemoryStream(Encoding.UTF8.GetBytes(SolomonFile.Create(new RandomStream(1), 1000))), "generated", options);
    }
}
