using IslandAco.Formats.Tables;

namespace IslandAco;

/// <summary>Choices that replace what a problem file says or implies.</summary>
public sealed record ReadOptions
{
    /// <summary>What to minimise. By default the convention of the file's format.</summary>
    public Objective? Objective { get; init; }

    /// <summary>How trips are rounded. By default the convention of the file's format.</summary>
    public Rounding? Rounding { get; init; }

    /// <summary>Keeps only this many stops, the first in the file, as in Solomon's 25- and 50-customer instances.</summary>
    public int? Customers { get; init; }

    /// <summary>Hears of what is doubtful but not wrong, such as an unknown key.</summary>
    public Action<string>? Warn { get; init; }

    /// <summary>Replaces the size of a benchmark's fleet.</summary>
    internal int? Vehicles { get; init; }

    /// <summary>How to read a table. Its speed and detour also serve a JSON request that has no matrix.</summary>
    internal TableOptions Table { get; init; } = new();
}
