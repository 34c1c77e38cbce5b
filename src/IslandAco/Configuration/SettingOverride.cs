using IslandAco.Formats;

namespace IslandAco.Configuration;

/// <summary>A setting given by a file, a flag or a query parameter, which <paramref name="Origin"/> names in errors.</summary>
internal sealed record SettingOverride(string Key, string Value, string Origin)
{
    public const string Root = "islandaco.";

    /// <summary>The settings that have a flag and a query parameter of their own, by that name.</summary>
    public static IReadOnlyDictionary<string, string> Shorthands { get; } = new Dictionary<string, string>
    {
        ["time"] = "solver.time",
        ["iterations"] = "solver.iterations",
        ["threads"] = "solver.threads",
        ["islands"] = "solver.islands",
        ["seed"] = "solver.seed",
        ["algorithm"] = "solver.algorithms",
    };

    /// <summary>The path below <c>islandaco</c>, whether or not it was written with that prefix.</summary>
    public string Key { get; } = Key.StartsWith(Root, StringComparison.Ordinal) ? Key[Root.Length..] : Key;

    /// <summary>Whether it configures a node, which no job may do.</summary>
    public bool IsForNode => Key.StartsWith("node.", StringComparison.Ordinal);

    /// <summary>Those of the <see cref="Shorthands"/> that have a value. <paramref name="prefix"/> goes before a name in errors.</summary>
    public static IEnumerable<SettingOverride> FromShorthands(Func<string, string?> valueOf, string prefix) =>
        Shorthands.Select(pair => valueOf(pair.Key) is { } value ? new SettingOverride(pair.Value, value, prefix + pair.Key) : null).OfType<SettingOverride>();

    /// <summary>Reads <c>key=value</c>.</summary>
    public static SettingOverride Parse(string text, string origin) =>
        text.Split('=', 2, StringSplitOptions.TrimEntries) is [{ Length: > 0 } key, string value]
            ? new(key, value.Trim('[', ']', '"'), origin)
            : throw new InputException("bad-syntax", origin, $"'{Excerpt.Of(text)}' is not of the form key=value");
}
