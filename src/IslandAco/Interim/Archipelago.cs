using IslandAco.Colonies;
using IslandAco.Pheromones;

namespace IslandAco.Cooperation;

/// <summary>Islands that only share the best plan. Compiled until Core has its own cooperation.</summary>
internal sealed class Archipelago(SearchJob job) : ICooperation
{
    private readonly SortedDictionary<int, IslandStatus> islands = [];
    private readonly HashSet<int> busy = [];
    private readonly List<ConvergencePoint> convergence = [];
    private long serial;
    private bool halted;

    public ScoredPlan Best { get; private set; } = new(
        job.Problem.StartingPlan ?? Plan.Empty, Checker.TryScore(job.Problem, job.Problem.StartingPlan ?? Plan.Empty) ?? default);

    public bool IsDone => busy.Count == 0 && (halted || islands.Count > 0);

    public long Ants { get; private set; }

    public int Refused { get; private set; }

    public IReadOnlyList<IslandStatus> Islands => [.. islands.Values];

    public IReadOnlyList<ConvergencePoint> Convergence => convergence;

    public TrailSnapshot? Trails { get; private set; }

    public static int MinimumIslands(IReadOnlyList<string> algorithms) => algorithms.Sum(name => ColonyCatalog.Find(name).IsPaired ? 2 : 1);

    public Dispatch Join(IReadOnlyList<int> joining, double now)
    {
        (string Name, Role Role)[] seats =
        [
            .. job.Algorithms.SelectMany(name => ColonyCatalog.Find(name).IsPaired ? [(name, Role.Time), (name, Role.Vei)] : new[] { (name, Role.Time) }),
        ];
        foreach (int id in joining)
        {
            islands.TryAdd(id, new IslandStatus(id, seats[id % seats.Length].Name, seats[id % seats.Length].Role, null, 0, 0, 0));
        }

        return new([.. joining.SelectMany(id => Next(id, now, adopt: true))]);
    }

    public Dispatch Leave(int island, double now)
    {
        islands.Remove(island);
        busy.Remove(island);
        return Dispatch.Nothing;
    }

    public Dispatch Receive(IslandReport report, double now)
    {
        Ants += report.Ants;
        Trails = report.Harvest.Trails ?? Trails;
        Score? score = report.Harvest.Best is { } found ? Checker.TryScore(job.Problem, found) : null;
        Refused += report.Harvest.Best is not null && score is null ? 1 : 0;
        if (report.Harvest.Best is { } plan && score is { } valid && valid.IsBetterThan(Best.Score, job.Problem.Objective))
        {
            Best = new(plan, valid);
            convergence.Add(new(now, Ants, valid.Vehicles, valid.Cost, valid.Unserved));
        }

        IslandStatus status = islands[report.Island];
        islands[report.Island] = status with { Best = score, Ants = status.Ants + report.Ants, AntsPerSecond = report.Ants / Math.Max(1e-6, report.Seconds) };
        busy.Remove(report.Island);
        return report.HasStopped ? Dispatch.Nothing : new(Next(report.Island, now, adopt: false));
    }

    public Dispatch Refined(Plan? plan, double now) => Dispatch.Nothing;

    public Dispatch Tick(double now) => Dispatch.Nothing;

    public void Halt(double now) => halted = true;

    private WorkOrder[] Next(int id, double now, bool adopt)
    {
        IslandStatus status = islands[id];
        if (halted || now >= job.Seconds || status.Ants >= job.AntsPerIsland || job.Problem.Stops.Count == 0 || job.Problem.Vehicles.Count == 0)
        {
            busy.Remove(id);
            return [];
        }

        busy.Add(id);
        return
        [
            new WorkOrder
            {
                Island = id,
                Serial = ++serial,
                Algorithm = status.Algorithm,
                Seed = unchecked((ulong)((job.Seed * 1009) + id)),
                Role = status.Role,
                Ants = job.AntsPerIsland - status.Ants,
                Seconds = job.Seconds is { } end ? Math.Min(0.25, end - now) : null,
                Adopt = adopt && Best.Plan.Routes.Count > 0 ? Best.Plan : null,
                WantsTrails = true,
            },
        ];
    }
}
