using IslandAco.Experiments.Records;

namespace IslandAco.Experiments.Tests;

/// <summary>A results folder of version 1, with one run that is worse than any real one would be.</summary>
public sealed class StoredResultsTests : IDisposable
{
    private static readonly string Fixture = Repository.PathOf("tests/IslandAco.Experiments.Tests/Fixtures/results-1");

    private readonly Laboratory lab = new();

    public StoredResultsTests()
    {
        lab.Write("set/R101.txt", Laboratory.Line(2));
        foreach (string file in Directory.GetFiles(Fixture, "*", SearchOption.AllDirectories))
        {
            lab.Write($"out/{Path.GetRelativePath(Fixture, file)}", File.ReadAllText(file));
        }
    }

    public void Dispose() => lab.Dispose();

    [Fact]
    public async Task It_resumes_with_more_seeds_and_keeps_its_rows()
    {
        string before = lab.Read("out/runs.csv");

        ExperimentOutcome outcome = await lab.RunAsync(lab.Design("iaco") with { Seeds = 2 });

        Assert.StartsWith(before, lab.Read("out/runs.csv"), StringComparison.Ordinal);
        Assert.Equal([(1, 60), (2L, 40.0)], lab.Runs.Select(run => (run.Seed, run.Cost)));
        Assert.Matches(@"\| set R1 \| iaco +\| +2 \| +1\.00 \| +40\.00 \| +1\.50 \| +50\.00 \| 14\.14 \|", outcome.Overview);
        Assert.Contains("another build", Assert.Single(lab.Warnings), StringComparison.Ordinal);
        Assert.Equal(new TraceRow(0.1, 10, 2, 60, 0), CsvRows.Read<TraceRow>(lab.PathOf("out/traces/set/R101/iaco-1.csv"))[1]);
    }

    [Theory]
    [InlineData("runs.csv", ",60,60,", ",sixty,60,", "damaged-results", "row 2")]
    [InlineData("runs.csv", ",60,60,", ",NaN,60,", "damaged-results", "row 2")]
    [InlineData("runs.csv", "gap_percent", "gap", "damaged-results", "the columns must be")]
    [InlineData("experiment.json", "\"machine\"", "machine", "damaged-results", "cannot be resumed")]
    [InlineData("experiment.json", "\"format_version\": 1", "\"format_version\": 2", "unsupported", "another version")]
    public async Task Damage_is_reported_and_nothing_is_overwritten(string file, string piece, string replacement, string code, string words)
    {
        string damaged = lab.Read($"out/{file}").Replace(piece, replacement, StringComparison.Ordinal);
        lab.Write($"out/{file}", damaged);

        await lab.AssertRefusedAsync(lab.Design("iaco"), code, words);

        Assert.Equal(damaged, lab.Read($"out/{file}"));
    }

    [Theory]
    [InlineData("runs.csv")]
    [InlineData("experiment.json")]
    public async Task Fuzzed_files_resume_or_are_refused(string file)
    {
        Manifest manifest = Manifest.Read(lab.PathOf("out/experiment.json"));
        (int accepted, int refused) = await Fuzz.RunAsync([await File.ReadAllBytesAsync(Path.Combine(Fixture, file))], cases: 300, parse: bytes =>
        {
            File.WriteAllBytes(lab.PathOf($"out/{file}"), bytes);
            CsvRows.Text(lab.Runs);
            manifest.Continue(Manifest.Read(lab.PathOf("out/experiment.json")), "experiment.json", _ => { }).ToJson();
        });

        Assert.True(accepted > 0 && refused > 0);
    }
}
