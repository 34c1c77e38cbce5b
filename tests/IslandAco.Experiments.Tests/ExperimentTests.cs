using System.Globalization;
using System.Xml.Linq;
using IslandAco.Configuration;
using IslandAco.Experiments.Records;

namespace IslandAco.Experiments.Tests;

public sealed class ExperimentTests : IDisposable
{
    private readonly Laboratory lab = new();

    public ExperimentTests()
    {
        lab.Write("set/R101.txt", Laboratory.Line(2));
        lab.Write("set/R102.txt", Laboratory.Line(2, step: 25));
    }

    public void Dispose() => lab.Dispose();

    [Theory]
    [InlineData("da-DK")]
    [InlineData("tr-TR")]
    public async Task Every_competitor_runs_on_every_instance_with_every_seed(string culture)
    {
        CultureInfo.CurrentCulture = new CultureInfo(culture);
        string table = lab.Write("known.csv", "file,objective,rounding,vehicles,cost\nset/R101.txt,vehicles,none,1,32\nset/R102.txt,distance,none,1,90\n");

        ExperimentOutcome outcome = await lab.RunAsync(lab.Design("iaco", "iaco:iaco.beta=2.5") with { Seeds = 2, Parallel = 2, BestKnownFile = table });

        Assert.Equal((8, 8), (outcome.Done, outcome.Total));
        Assert.Equal(8, lab.Runs.DistinctBy(run => run.Key()).Count());
        Assert.All(lab.Runs, run => Assert.Equal(run.Instance == "R101" ? (40, 25) : (100, (double?)null), (run.Cost, run.GapPercent)));
        Assert.Contains("set/R102, have no best-known value", Assert.Single(lab.Warnings), StringComparison.Ordinal);
        Assert.Matches(@"\| iaco +\| +2\.00 \| 140\.00 \| +25\.000 \|", outcome.Overview);
        Assert.StartsWith("seconds,ants,vehicles,cost,unassigned\n", lab.Read("out/traces/set/R101/iaco-2.csv"), StringComparison.Ordinal);
        Assert.EndsWith("Cost 100\n", lab.Read("out/plans/set/R102/iaco-1.sol"), StringComparison.Ordinal);
        Assert.Contains("iaco:iaco.beta=2.5", XDocument.Parse(lab.Read("out/plots/set-R1-cost.svg")).Descendants().Select(element => element.Value));
    }

    [Fact]
    public async Task A_mix_is_one_competitor_with_an_island_for_each_algorithm()
    {
        await lab.RunAsync(lab.Design("IACO + enacs", "iaco+enacs"));

        Assert.Equal([("iaco+enacs", 2), ("iaco+enacs", 2)], lab.Runs.Select(run => (run.Algorithm, run.Islands)));
    }

    [Fact]
    public async Task The_recorded_settings_load_as_the_same_settings()
    {
        Settings settings = Laboratory.SettingsWith("iaco.beta=3.25");
        await lab.RunAsync(lab.Design("iaco") with { Settings = settings });

        Assert.Equivalent(settings.Values, SettingsLoader.Load(lab.PathOf("out/settings.hocon"), []).Settings.Values, strict: true);
    }

    [Fact]
    public async Task An_interrupted_experiment_keeps_its_runs_and_makes_only_the_rest()
    {
        ExperimentDesign design = lab.Design("iaco", "enacs");
        using var interrupt = new CancellationTokenSource();
        void StopAfterThree(string line)
        {
            if (line.StartsWith("[3/4]", StringComparison.Ordinal))
            {
                interrupt.Cancel();
            }
        }

        ExperimentOutcome first = await new Experiment(design, lab.Warnings.Enqueue).RunAsync(StopAfterThree, interrupt.Token);
        List<Run> kept = lab.Runs;
        await File.AppendAllTextAsync(lab.PathOf("out/runs.csv"), "set,R102,enacs,1,vehicles,none,1,10");
        ExperimentOutcome second = await lab.RunAsync(design);

        Assert.Equal((3, 4), (first.Done, second.Done));
        Assert.Contains("Runs: 2 of the 4 planned", first.Overview, StringComparison.Ordinal);
        Assert.Equal(kept, lab.Runs[..3]);
        Assert.Equal(100, lab.Runs[3].Cost);
        Assert.Single(lab.Lines, line => line.StartsWith('['));
    }

    [Fact]
    public async Task Results_of_another_set_up_are_refused_and_left_alone()
    {
        ExperimentDesign design = lab.Design("iaco");
        await lab.RunAsync(design);
        string before = lab.Read("out/runs.csv");

        await lab.AssertRefusedAsync(design with { Settings = Laboratory.SettingsWith("solver.iterations=21") }, "other-experiment", "solver.iterations was 20 and is now 21");
        await lab.AssertRefusedAsync(design with { Reading = new() { Rounding = Rounding.Dimacs } }, "other-experiment", "--rounding");
        lab.Write("set/R101.txt", Laboratory.Line(3));
        await lab.AssertRefusedAsync(design, "other-experiment", "set/R101 has other content");

        Assert.Equal(before, lab.Read("out/runs.csv"));
    }

    [Theory]
    [InlineData("iaco:solver.time=99", "bad-option", "same for all competitors")]
    [InlineData("iaco:iaco.betta=2", "unknown-key", "betta")]
    [InlineData("sacs", "unsupported", "R101.txt")]
    public async Task An_unfit_competitor_is_refused_before_anything_is_written(string competitor, string code, string words)
    {
        await lab.AssertRefusedAsync(lab.Design("iaco", competitor), code, words);

        Assert.False(Directory.Exists(lab.PathOf("out")));
    }

    [Fact]
    public async Task A_stray_file_is_skipped_in_a_folder_but_refused_by_name()
    {
        string stray = lab.Write("set/notes.txt", "Remember the milk.");

        await lab.RunAsync(lab.Design("iaco"));

        Assert.Equal(2, lab.Runs.Count);
        Assert.Contains("notes.txt", Assert.Single(lab.Warnings), StringComparison.Ordinal);
        await lab.AssertRefusedAsync(lab.Design("iaco") with { Paths = [stray] }, "unknown-format", "notes.txt");
    }

    [Fact]
    public async Task Two_experiments_cannot_share_a_folder()
    {
        using var other = new ResultsFolder(lab.PathOf("out"));

        await lab.AssertRefusedAsync(lab.Design("iaco"), "unwritable-file", "another experiment");
    }

    [Fact]
    public async Task File_names_stay_text_in_the_table_and_the_page()
    {
        string odd = lab.Write("odd/=1+1&[x].txt", Laboratory.Line(1));

        await lab.RunAsync(lab.Design("iaco") with { Paths = [odd] });

        Assert.StartsWith("_1+1__x__", Assert.Single(lab.Runs).Instance, StringComparison.Ordinal);
        Assert.DoesNotContain("&[x]", lab.Read("out/summary.html"), StringComparison.Ordinal);
    }
}
