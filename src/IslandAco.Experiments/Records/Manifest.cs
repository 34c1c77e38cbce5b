using System.Reflection;
using System.Runtime.InteropServices;
using System.Text.Json;
using IslandAco.Formats;
using static System.FormattableString;

namespace IslandAco.Experiments.Records;

/// <summary>The content of <c>experiment.json</c>: all that decides the results, so that a resumed experiment cannot mix two set-ups.</summary>
/// <param name="FormatVersion">Of the whole results folder.</param>
/// <param name="Program">The version and commit of IslandAco.</param>
/// <param name="Machine">The system, its cores and the runtime.</param>
/// <param name="Conditions">Every setting, and the options that change how instances are read.</param>
/// <param name="Instances">Each instance's file and the SHA-256 of its content.</param>
internal sealed record Manifest(
    int FormatVersion,
    string Program,
    string Machine,
    SortedDictionary<string, string> Conditions,
    SortedDictionary<string, Manifest.Source> Instances)
{
    private const int CurrentVersion = 1;

    // More seeds and more competitors may join an experiment at any time.
    private static readonly string[] FreeKeys = ["solver.seed", "solver.algorithms"];

    private static readonly JsonSerializerOptions Json = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
        Encoder = JsonResult.WriterOptions.Encoder,
        WriteIndented = true,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
    };

    public static Manifest Of(Settings settings, ReadOptions reading, IEnumerable<Instance> instances)
    {
        var conditions = new SortedDictionary<string, string>(SearchSettings(settings).ToDictionary(), StringComparer.Ordinal)
        {
            ["--objective"] = reading.Objective?.ToString().ToLowerInvariant() ?? "default",
            ["--rounding"] = reading.Rounding?.ToString().ToLowerInvariant() ?? "default",
            ["--customers"] = reading.Customers is { } customers ? Invariant($"{customers}") : "default",
            ["--fleet"] = reading.Table.Fleet is { } fleet ? Invariant($"{fleet}") : "default",
        };
        return new Manifest(
            CurrentVersion,
            typeof(Manifest).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()?.InformationalVersion ?? "",
            Invariant($"{RuntimeInformation.OSDescription}, {RuntimeInformation.ProcessArchitecture}, {Environment.ProcessorCount} cores, {RuntimeInformation.FrameworkDescription}"),
            conditions,
            new(instances.ToDictionary(instance => instance.Key, instance => new Source(instance.File, instance.Hash)), StringComparer.Ordinal));
    }

    /// <summary>The settings as a file for <c>--config</c>.</summary>
    public static string ToHocon(Settings settings) =>
        string.Concat(SearchSettings(settings).Select(setting => $"islandaco.{setting.Key} = \"{setting.Value}\"\n"));

    public static Manifest Read(string path)
    {
        try
        {
            Manifest manifest = JsonSerializer.Deserialize<Manifest>(TextDecoding.ToUtf8(InputFile.Read(path)).Span, Json) ?? throw new JsonException();
            return manifest.FormatVersion == CurrentVersion
                ? manifest
                : throw new InputException("unsupported", path, "these results were written by another version of IslandAco; choose another --out");
        }
        catch (JsonException)
        {
            throw new InputException("damaged-results", path, "this file is damaged, so the experiment cannot be resumed; choose another --out");
        }
    }

    public string ToJson() => JsonSerializer.Serialize(this, Json) + "\n";

    /// <summary>The manifest of <paramref name="earlier"/> once this experiment continues it.</summary>
    public Manifest Continue(Manifest earlier, string path, Action<string> warn)
    {
        string[] changes =
        [
            .. earlier.Conditions.Where(was => Conditions.TryGetValue(was.Key, out string? now) && now != was.Value)
                .Select(was => $"{was.Key} was {Excerpt.Of(was.Value)} and is now {Conditions[was.Key]}"),
            .. Instances.Where(now => earlier.Instances.GetValueOrDefault(now.Key) is { } was && was.Sha256 != now.Value.Sha256)
                .Select(now => $"{now.Key} has other content now"),
        ];
        if (changes.Length > 0)
        {
            throw new InputException("other-experiment", path, $"these results come from another set-up ({string.Join("; ", changes.Take(5))}); choose another --out");
        }

        if ((earlier.Program, earlier.Machine) != (Program, Machine))
        {
            warn($"{path}: the earlier runs were made by another build or on another machine, so they may not be comparable");
        }

        return earlier with { Instances = new(Instances.UnionBy(earlier.Instances, entry => entry.Key).ToDictionary(), StringComparer.Ordinal) };
    }

    private static IEnumerable<KeyValuePair<string, string>> SearchSettings(Settings settings) =>
        settings.Values.Where(setting => !FreeKeys.Contains(setting.Key) && !setting.Key.StartsWith("node.", StringComparison.Ordinal))
            .OrderBy(setting => setting.Key, StringComparer.Ordinal);

    internal sealed record Source(string File, string Sha256);
}
