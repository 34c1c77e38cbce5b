namespace IslandAco.Experiments.Records;

/// <summary>Names a run within an experiment.</summary>
internal readonly record struct RunKey(string Instance, string Algorithm, long Seed);

/// <summary>A finished run: a row of <c>runs.csv</c>, whose columns are these properties in this order.</summary>
internal sealed record Run
{
    public required string Set { get; init; }

    public required string Instance { get; init; }

    public required string Algorithm { get; init; }

    public long Seed { get; init; }

    public required string Objective { get; init; }

    public required string Rounding { get; init; }

    public int Vehicles { get; init; }

    public double Cost { get; init; }

    public double Distance { get; init; }

    /// <summary>The stops left out that have no prize.</summary>
    public int Unassigned { get; init; }

    public int? BestKnownVehicles { get; init; }

    public double? BestKnownCost { get; init; }

    public double? GapPercent { get; init; }

    public double Seconds { get; init; }

    public double SecondsToBest { get; init; }

    public long Ants { get; init; }

    public int Islands { get; init; }

    public static Run Of(Instance instance, Competitor competitor, Solution solution, SearchSummary search, TimeSpan elapsed) => new Run
    {
        Set = instance.Set,
        Instance = instance.Name,
        Algorithm = competitor.Name,
        Seed = search.Seed,
        Objective = instance.Objective.ToString().ToLowerInvariant(),
        Rounding = instance.Rounding.ToString().ToLowerInvariant(),
        Vehicles = solution.Routes.Count,
        Cost = Math.Round(solution.Cost, 6),
        Distance = Math.Round(solution.Distance, 6),
        Unassigned = solution.Unassigned.Count(entry => solution.Problem.Stops[entry.Stop].Prize is null),
        Seconds = Math.Round(elapsed.TotalSeconds, 3),
        SecondsToBest = Math.Round(search.Convergence is [.., var last] ? last.Seconds : 0, 3),
        Ants = search.Ants,
        Islands = search.Islands,
    }.Against(instance.BestKnown);

    public RunKey Key() => new($"{Set}/{Instance}", Algorithm, Seed);

    /// <summary>A plan that leaves stops out has no gap: it is cheap for the wrong reason.</summary>
    public Run Against(BestKnown? best) => this with
    {
        BestKnownVehicles = best?.Vehicles,
        BestKnownCost = best?.Cost,
        GapPercent = best is null || Unassigned > 0 ? null : Math.Round(best.GapOf(Cost), 4) + 0.0,
    };
}
