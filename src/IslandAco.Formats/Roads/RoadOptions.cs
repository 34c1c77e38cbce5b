namespace IslandAco.Formats.Roads;

/// <summary>How patient to be with a road server, and where to keep its answers.</summary>
internal sealed record RoadOptions
{
    /// <summary>Null keeps nothing.</summary>
    public string? CacheFolder { get; init; }

    /// <summary>For one request, with its answer.</summary>
    public TimeSpan Timeout { get; init; } = TimeSpan.FromSeconds(30);

    /// <summary>The wait before the first retry; each later one is three times as long.</summary>
    public TimeSpan FirstWait { get; init; } = TimeSpan.FromSeconds(0.2);

    /// <summary>Caches in <c>ISLANDACO_CACHE</c>, unless that is <c>off</c>, or else in the user's cache folder.</summary>
    public static RoadOptions FromEnvironment(Func<string, string?> variable)
    {
        string? home = Set(variable("HOME"));
        string? caches = Set(variable(OperatingSystem.IsWindows() ? "LOCALAPPDATA" : "XDG_CACHE_HOME")) ?? (home is null ? null : Path.Join(home, ".cache"));
        string? folder = Set(variable("ISLANDACO_CACHE")) ?? (caches is null ? null : Path.Join(caches, "islandaco"));
        return new RoadOptions { CacheFolder = folder is null or "off" ? null : folder };

        static string? Set(string? value) => string.IsNullOrEmpty(value) ? null : value;
    }
}
