using System.Collections.Concurrent;
using System.Globalization;
using IslandAco.Configuration;
using IslandAco.Experiments.Records;

namespace IslandAco.Experiments.Tests;

/// <summary>A temporary folder with small instances, in which experiments run on a budget of ants.</summary>
internal sealed class Laboratory : IDisposable
{
    private readonly DirectoryInfo root = Directory.CreateTempSubdirectory("islandaco-bench-");

    public ConcurrentQueue<string> Lines { get; } = [];

    public ConcurrentQueue<string> Warnings { get; } = [];

    public List<Run> Runs => CsvRows.Read<Run>(PathOf("out/runs.csv"));

    public static Settings SettingsWith(params string[] settings) =>
        SettingsLoader.Load(null, [.. ((string[])["solver.iterations=20", "solver.islands=1", "solver.threads=1", .. settings]).Select(text => SettingOverride.Parse(text, "test"))]).Settings;

    /// <summary>Customers a step apart on a line east of the depot, so that the best plan drives to the last and back.</summary>
    public static string Line(int customers, int step = 10) =>
        "LINE\nVEHICLE\nNUMBER CAPACITY\n3 100\nCUSTOMER\n"
        + string.Concat(Enumerable.Range(0, customers + 1).Select(node => string.Create(CultureInfo.InvariantCulture, $"{node} {node * step} 0 {Math.Sign(node)} 0 10000 0\n")));

    public string PathOf(string name) => Path.GetFullPath(Path.Combine(root.FullName, name));

    public string Read(string name) => File.ReadAllText(PathOf(name));

    public string Write(string name, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(PathOf(name))!);
        File.WriteAllText(PathOf(name), text);
        return PathOf(name);
    }

    public ExperimentDesign Design(params string[] competitors) =>
        new() { Paths = [PathOf("set")], Settings = SettingsWith(), Folder = PathOf("out"), Competitors = competitors };

    public Task<ExperimentOutcome> RunAsync(ExperimentDesign design) => new Experiment(design, Warnings.Enqueue).RunAsync(Lines.Enqueue, default);

    public async Task AssertRefusedAsync(ExperimentDesign design, string code, string words)
    {
        InputException error = await Assert.ThrowsAsync<InputException>(() => RunAsync(design));
        Assert.Equal(code, error.Errors[0].Code);
        Assert.Contains(words, error.Message, StringComparison.Ordinal);
    }

    public void Dispose() => root.Delete(recursive: true);
}
