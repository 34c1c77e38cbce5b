using System.CommandLine;
using System.Globalization;
using IslandAco.Configuration;
using IslandAco.Experiments;
using IslandAco.Formats;
using IslandAco.Formats.Tables;

namespace IslandAco.Cli.Commands;

/// <summary><c>islandaco bench</c>.</summary>
internal sealed class BenchCommand : Command
{
    private const string DefaultFolder = "bench-results";
    private const int MostSeeds = 1000;
    private const int MostParallel = 1024;

    private readonly Argument<string[]> paths = new("FILES-OR-FOLDERS") { Description = "The instances.", Arity = ArgumentArity.OneOrMore };
    private readonly Terminal terminal;
    private readonly Option<string[]> algorithms;
    private readonly Option<bool> quiet;
    private readonly SettingsFlags settingsFlags;

    public BenchCommand(Terminal terminal)
        : base("bench", "Run every algorithm on every instance with every seed, and compare them. The same command resumes an interrupted experiment.")
    {
        this.terminal = terminal;
        Arguments.Add(paths);
        algorithms = this.Repeated(
            "--algorithm", "NAME[,NAME...]", "The competitors. iaco+racs is one, on mixed islands; iaco:iaco.beta=3 has a setting of its own. Default: focused.");
        this.Text("--seeds", "N", "Runs per instance and competitor. Default: 1.");
        this.Text("--seed", "N", "The first seed. Default: 1.");
        this.Text("--time", "SECONDS", "The budget of a run. Default: as for solve.");
        this.Text("--iterations", "N", "The budget of a run in ants per island. Makes the runs repeatable.");
        this.Text("--threads", "N", "The threads of a run. Default: all cores, or 1 with --parallel.");
        this.Text("--islands", "N", "The colonies of a run. Default: one per thread, or 4 with --iterations.");
        this.Text("--parallel", "N", "How many runs go on side by side. Default: 1.");
        this.Text("--best-known", "CSV", "Values to take gaps against, with the columns file, objective, rounding, vehicles and cost.");
        this.Text("--out", "DIR", $"Where the results go. Default: {DefaultFolder}.");
        quiet = this.Switch("--quiet", "Show no progress.");
        this.Text("--objective", "NAME", "vehicles, distance, duration or cost. Default: each format's own.");
        this.Text("--rounding", "NAME", "none, dimacs, round, round3 or ceil. Default: each format's own.");
        this.Text("--customers", "N", "Keep only the first N stops of each instance.");
        this.Text("--fleet", "N", "The number of vehicles, in place of each file's own.");
        settingsFlags = new SettingsFlags(this);
        SetAction(RunAsync);
    }

    private static int Count(ParseResult parsed, string name, int most) =>
        parsed.TextOf(name) is not { } text ? 1
        : int.TryParse(text, CultureInfo.InvariantCulture, out int count) && count >= 1 && count <= most ? count
        : throw new InputException("bad-option", $"--{name}", FormattableString.Invariant($"'{Excerpt.Of(text)}' is not a whole number from 1 to {most}"));

    private async Task<int> RunAsync(ParseResult parsed, CancellationToken stop)
    {
        var design = new ExperimentDesign
        {
            Paths = parsed.GetRequiredValue(paths),
            Settings = settingsFlags.Load(parsed, SettingOverride.FromShorthands(parsed.TextOf, prefix: "--")).Settings,
            Competitors = [.. (parsed.GetValue(algorithms) ?? []).SelectMany(list => list.Split(','))],
            Seeds = Count(parsed, "seeds", MostSeeds),
            Parallel = Count(parsed, "parallel", MostParallel),
            Reading = ReadChoices.Parse(parsed.TextOf, prefix: "--") with { Table = TableOptions.Parse(parsed.TextOf) },
            BestKnownFile = parsed.TextOf("best-known"),
            Folder = parsed.TextOf("out") ?? DefaultFolder,
        };

        // The parser takes a mistyped option for one more file.
        if (design.Paths.FirstOrDefault(path => path.StartsWith("--", StringComparison.Ordinal)) is { } unknown)
        {
            throw new InputException("bad-usage", "", $"There is no option '{Excerpt.Of(unknown)}'. See 'islandaco bench --help'.");
        }

        Action<string> report = parsed.GetValue(quiet) ? _ => { } : terminal.Say;
        Experiment experiment = await Task.Run(() => new Experiment(design, terminal.Warn), stop).WaitAsync(stop);
        ExperimentOutcome outcome = await experiment.RunAsync(report, stop);
        terminal.Print(outcome.Overview.TrimEnd().Split('\n'));
        report($"Each instance and the plots are in {Path.Combine(design.Folder, "summary.html")}.");
        return outcome.Done == outcome.Total ? ExitCode.Success : ExitCode.Interrupted;
    }
}
