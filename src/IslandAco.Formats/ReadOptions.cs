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
}
