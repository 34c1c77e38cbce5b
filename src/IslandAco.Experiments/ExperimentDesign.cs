namespace IslandAco.Experiments;

/// <summary>An experiment as it is asked for: every competitor on every instance with every seed, on one budget.</summary>
internal sealed record ExperimentDesign
{
    /// <summary>Instance files, and folders of them.</summary>
    public required IReadOnlyList<string> Paths { get; init; }

    /// <summary>The budget, the first seed, and every parameter.</summary>
    public required Settings Settings { get; init; }

    public required string Folder { get; init; }

    /// <summary>As <see cref="Competitor.Parse"/> reads them. By default, the algorithms of the settings as one competitor.</summary>
    public IReadOnlyList<string> Competitors { get; init; } = [];

    public int Seeds { get; init; } = 1;

    /// <summary>How many runs go on side by side.</summary>
    public int Parallel { get; init; } = 1;

    public ReadOptions Reading { get; init; } = new();

    public string? BestKnownFile { get; init; }
}
