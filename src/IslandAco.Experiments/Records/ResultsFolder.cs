using System.Text;
using IslandAco.Formats;

namespace IslandAco.Experiments.Records;

/// <summary>An experiment's files. A run counts as done once its row is in <c>runs.csv</c>, which is written after its trace and its plan.</summary>
internal sealed class ResultsFolder : IDisposable
{
    private readonly Dictionary<RunKey, Run> runs = [];
    private readonly Lock gate = new();
    private readonly FileStream claim;
    private readonly string folder;

    public ResultsFolder(string folder)
    {
        this.folder = folder;
        try
        {
            Directory.CreateDirectory(folder);
            claim = new FileStream(PathOf(".lock"), FileMode.OpenOrCreate, FileAccess.Write, FileShare.None, 0, FileOptions.DeleteOnClose);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException("unwritable-file", folder, $"results cannot be written here, or another experiment is doing so: {error.Message}");
        }
    }

    public IReadOnlyDictionary<RunKey, Run> Runs => runs;

    private string RunsPath => PathOf("runs.csv");

    public string PathOf(string name) => Path.Combine(folder, name);

    /// <summary>Takes over the runs that are already here, if they belong to the same set-up, and gives the manifest now in force.</summary>
    public Manifest Resume(Manifest manifest, IReadOnlyList<Instance> instances, Action<string> warn)
    {
        string path = PathOf("experiment.json");
        if (File.Exists(RunsPath) && !File.Exists(path))
        {
            throw new InputException("other-experiment", RunsPath, "there is no experiment.json to say where this came from; choose another --out");
        }

        List<Run> earlier = File.Exists(RunsPath) ? CsvRows.Read<Run>(RunsPath) : [];
        manifest = earlier.Count > 0 ? manifest.Continue(Manifest.Read(path), path, warn) : manifest;
        var byKey = instances.ToDictionary(instance => instance.Key);
        foreach (Run run in earlier)
        {
            runs[run.Key()] = byKey.GetValueOrDefault(run.Key().Instance)?.BestKnown is { } best ? run.Against(best) : run;
        }

        AtomicFile.WriteText(path, manifest.ToJson());
        AtomicFile.WriteText(RunsPath, CsvRows.Text(runs.Values));
        return manifest;
    }

    public void Add(Run run, Solution solution)
    {
        IEnumerable<ConvergencePoint> trace = solution.Search?.Convergence ?? [];
        Write(FileOf(run, "traces", ".csv"), CsvRows.Text(trace.Select(point =>
            new TraceRow(Math.Round(point.Seconds, 4), point.Ants, point.Vehicles, Math.Round(point.Cost, 6), point.Unassigned))));
        SolutionFile.Write(solution, Prepared(FileOf(run, "plans", ".sol")));
        lock (gate)
        {
            using var log = new FileStream(RunsPath, FileMode.Append, FileAccess.Write, FileShare.Read);
            log.Write(Encoding.UTF8.GetBytes(CsvRows.Text([run], withHeader: false)));
            log.Flush(flushToDisk: true);
            runs[run.Key()] = run;
        }
    }

    /// <summary>Empty if the file has been deleted.</summary>
    public IReadOnlyList<TraceRow> TraceOf(Run run) =>
        PathOf(FileOf(run, "traces", ".csv")) is var path && File.Exists(path) ? CsvRows.Read<TraceRow>(path) : [];

    public void Write(string name, string text) => AtomicFile.WriteText(Prepared(name), text);

    public void Dispose() => claim.Dispose();

    private static string FileOf(Run run, string kind, string extension) =>
        Path.Combine(kind, run.Set, run.Instance, FormattableString.Invariant($"{FileNames.Plain(run.Algorithm)}-{run.Seed}{extension}"));

    private string Prepared(string name)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(PathOf(name)) ?? folder);
        return PathOf(name);
    }
}

/// <summary>A new best plan within a run.</summary>
internal sealed record TraceRow(double Seconds, long Ants, int Vehicles, double Cost, int Unassigned);
