using IslandAco.Cooperation;

namespace IslandAco.Colonies.Focused.Directing;

/// <summary>What all parts of the direction of one job's focused islands share.</summary>
internal sealed class FocusedJob(SearchJob job, ExchangeSettings exchange, Scoreboard board)
{
    public Problem Problem => job.Problem;

    public ExchangeSettings Exchange => exchange;

    public Scoreboard Board => board;

    public FocusedSettings Settings { get; } = FocusedSettings.Read(job.Settings);

    public RandomStream Random { get; } = new(RandomStream.Derive((ulong)job.Seed, 0));

    public RouteMap Map { get; } = new(job.Problem);

    public Assignments Assignments { get; } = new();
}
