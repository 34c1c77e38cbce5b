using IslandAco.Formats;
using IslandAco.Formats.Roads;

namespace IslandAco.Cli.Commands;

/// <summary>Reads a command's problem and plan. Reading can block on a pipe, so it happens aside, where Ctrl-C need not wait for it.</summary>
internal sealed class ProblemInput(string path, ReadOptions options, RoadServer? roads, Stream standardInput) : IDisposable
{
    private const string Piped = "-";
    private const string PipedName = "stdin";

    /// <summary>The files that hold the problem.</summary>
    public IEnumerable<string> Paths =>
        new[] { path, options.Table.Vehicles?.Name, options.Table.Matrix?.Name, options.Table.DistanceMatrix?.Name }.OfType<string>();

    public async Task<Problem> ReadAsync(CancellationToken stop)
    {
        ReadOptions chosen = options with { RoadsFollow = roads is not null };
        Problem problem = await Aside(() => path == Piped ? ProblemFile.Read(standardInput, PipedName, chosen) : ProblemFile.Read(path, chosen), stop);
        return roads is null ? problem : await roads.AddTravelAsync(problem, stop);
    }

    public Task<Plan> ReadPlanAsync(Problem problem, string planPath, Action<string> warn, CancellationToken stop) => Aside(
        () => IsPiped(planPath)
            ? PlanFile.ReadAndCompare(problem, InputFile.Read(standardInput, PipedName), PipedName, warn)
            : PlanFile.ReadAndCompare(problem, InputFile.Read(planPath), planPath, warn),
        stop);

    /// <summary>Reads an earlier plan, dropping the stops and vehicles that have since gone.</summary>
    public Task<Plan> ReadEarlierPlanAsync(Problem problem, string planPath, Action<string> warn, CancellationToken stop) => Aside(
        () => IsPiped(planPath) ? PlanFile.ReadLeniently(problem, standardInput, PipedName, warn) : PlanFile.ReadLeniently(problem, planPath, warn), stop);

    /// <summary>Adds the roads that the routes follow, if they are wanted and there is a server to ask.</summary>
    public Task<Solution> WithRoadsAsync(Solution solution, bool wanted, CancellationToken stop) =>
        wanted && roads is not null ? roads.AddGeometryAsync(solution, stop) : Task.FromResult(solution);

    public void Dispose() => roads?.Dispose();

    private static Task<T> Aside<T>(Func<T> read, CancellationToken stop) => Task.Run(read, stop).WaitAsync(stop);

    private bool IsPiped(string planPath) =>
        planPath == Piped && (path != Piped ? true : throw new InputException("bad-usage", "", "only one of the files can be standard input"));
}
