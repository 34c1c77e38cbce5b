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

    /// <summary>A road server will supply the trips, so estimating them from coordinates needs no warning.</summary>
    internal bool RoadsFollow { get; init; }

    /// <summary>How to read a table. Its travel options also serve a JSON request without matrices, and its fleet size a benchmark.</summary>
    internal TableOptions Table { get; init; } = new();
}
