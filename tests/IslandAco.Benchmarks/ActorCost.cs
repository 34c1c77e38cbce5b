using BenchmarkDotNet.Attributes;
using IslandAco.Cooperation;
using IslandAco.Core.Tests.Cooperation;

namespace IslandAco.Benchmarks;

/// <summary>The very same search on one thread, as plain calls and through the actors, their start and shutdown included.</summary>
public class ActorCost
{
    private const int Islands = 2;
    private const long AntsPerIsland = 400_000;

    private readonly Problem problem = Subject.Read();
    private readonly Solver solver = new(new SolverOptions { Iterations = AntsPerIsland, Islands = Islands, Threads = 1, Seed = 1 });

    [Benchmark(Baseline = true)]
    public double Direct() => DirectRun.Run(new SearchJob(problem, solver.Settings, ["focused"], 1, null, AntsPerIsland), Islands).Best.Score.Cost;

    [Benchmark]
    public async Task<double> WithActors() => (await solver.SolveAsync(problem)).Cost;
}
