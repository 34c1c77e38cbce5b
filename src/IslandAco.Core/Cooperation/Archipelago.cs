using IslandAco.Colonies;
using IslandAco.Colonies.Focused;
using IslandAco.Colonies.Focused.Directing;
using IslandAco.Pheromones;

namespace IslandAco.Cooperation;

/// <summary>
/// Keeps a job's islands at work. In a timed job each gets its next order as it reports, so that none waits for another.
/// With a budget of ants they move in rounds, and reports are read in the islands' order, so that the result repeats.
/// </summary>
internal sealed class Archipelago : ICooperation
{
    /// <summary>How long after the end reports are waited for; and how long if there is no plan from any island yet.</summary>
    private const double LastReportSeconds = 0.25;
    private const double FirstReportSeconds = 30;
    private const double OverdueSeconds = 2;

    private readonly SearchJob job;
    private readonly Budget budget;
    private readonly Scoreboard board;
    private readonly Neighbourhood neighbourhood;
    private readonly FocusedDirector focused;
    private readonly PublishedDirector published;
    private readonly RefinerQueue refiner;
    private readonly string[] seats;
    private readonly SortedDictionary<int, IslandRecord> islands = [];
    private readonly SortedDictionary<int, IslandReport> unread = [];
    private long serial;
    private double? endedAt;
    private bool hasReport;

    public Archipelago(SearchJob job)
    {
        var exchange = ExchangeSettings.Read(job.Settings);
        (this.job, budget, board, seats) = (job, new Budget(job, exchange), new Scoreboard(job.Problem), Seats(job.Algorithms));
        neighbourhood = new Neighbourhood(islands.Values, exchange, job.Problem.Objective);
        focused = new FocusedDirector(job, exchange, budget, board, islands.Values);
        refiner = new RefinerQueue(exchange.Refinement, budget.IsInStep, board, new PlanCompletion(job, board));
        published = new PublishedDirector(job, board, neighbourhood, refiner, islands.Values, seats);
    }

    public ScoredPlan Best => board.Best;

    public bool IsDone { get; private set; }

    public long Ants { get; private set; }

    public int Refused => board.Refused;

    public IReadOnlyList<IslandStatus> Islands => [.. islands.Values.Select(island => island.Status)];

    public IReadOnlyList<ConvergencePoint> Convergence => board.History;

    public TrailSnapshot? Trails => neighbourhood.Shown;

    private bool IsAnyBusy => islands.Values.Any(island => island.Order is not null);

    /// <summary>The islands it takes to run each algorithm once.</summary>
    public static int MinimumIslands(IReadOnlyList<string> algorithms) => Seats(algorithms).Length;

    public Dispatch Join(IReadOnlyList<int> islands, double now)
    {
        foreach (int id in islands)
        {
            if (this.islands.TryGetValue(id, out IslandRecord? known))
            {
                Abandon(known);
                (known.Held, known.HasStopped, known.IsLatecomer) = (null, false, true);
                continue;
            }

            HashSet<int> taken = [.. this.islands.Values.Select(island => island.Seat)];
            int seat = Enumerable.Range(0, int.MaxValue).First(free => !taken.Contains(free));
            this.islands[id] = new IslandRecord(id, seat, seats[seat % seats.Length]) { IsLatecomer = hasReport };
        }

        return Proceed(now);
    }

    public Dispatch Leave(int island, double now)
    {
        if (islands.Remove(island, out IslandRecord? gone))
        {
            Abandon(gone);
        }

        return Proceed(now);
    }

    public Dispatch Receive(IslandReport report, double now)
    {
        if (islands.TryGetValue(report.Island, out IslandRecord? island) && island.Order?.Serial == report.Serial)
        {
            unread[report.Island] = report;
        }
        else if (report.Harvest.Best is { } late && !budget.IsInStep)
        {
            board.Now = (now, Ants += report.Ants);
            board.Submit(late);
        }

        return Proceed(now);
    }

    public Dispatch Refined(Plan? plan, double now)
    {
        board.Now = (now, Ants);
        refiner.Receive(plan, now);
        return Proceed(now);
    }

    public Dispatch Tick(double now)
    {
        foreach (IslandRecord island in islands.Values.Where(island => island.Order is not null && now > island.Due && endedAt is null))
        {
            Abandon(island);
        }

        return Proceed(now);
    }

    public void Halt(double now)
    {
        endedAt ??= now;
        Proceed(now);
    }

    private static string[] Seats(IReadOnlyList<string> algorithms) =>
        [.. algorithms.Select(ColonyCatalog.Find).SelectMany(kind => Enumerable.Repeat(kind.Name, kind.IsPaired ? 2 : 1))];

    private Dispatch Proceed(double now)
    {
        endedAt ??= serial > 0 && budget.IsOutOfTime(now) ? job.Seconds : null;
        if (!budget.IsInStep || endedAt is not null || islands.Values.All(island => island.Order is null || unread.ContainsKey(island.Id)))
        {
            ReadReports(now);
        }

        if (endedAt is not null)
        {
            IsDone = !IsAnyBusy || now >= endedAt + (hasReport ? LastReportSeconds : FirstReportSeconds);
            ConcludeIf(IsDone);
            return Dispatch.Nothing;
        }

        if (islands.Count == 0 || (budget.IsInStep && (IsAnyBusy || refiner.IsBusy)))
        {
            return Dispatch.Nothing;
        }

        bool isLast = budget.IsSpent(now) || islands.Values.All(island => island.HasStopped);
        ConcludeIf(isLast && !IsAnyBusy);
        RefineRequest? request = hasReport ? refiner.Request(now, job.Seconds - now, isLast) : null;
        IsDone = isLast && !IsAnyBusy && !refiner.IsBusy;
        return new Dispatch(isLast || (budget.IsInStep && request is not null) ? [] : Deal(now), request);
    }

    private void ReadReports(double now)
    {
        foreach (IslandReport report in unread.Values)
        {
            IslandRecord island = islands[report.Island];
            (island.Order, island.HasStopped, hasReport) = (null, report.HasStopped, true);
            island.Ants += report.Ants;
            island.AntsPerSecond = report.Seconds > 0 ? double.Lerp(report.Ants / report.Seconds, island.AntsPerSecond, island.Orders > 2 ? 0.7 : 0) : 0;
            board.Now = (now, Ants += report.Ants);
            neighbourhood.Receive(island, report.Harvest);
            ScoredPlan? plan = report.Harvest.Best is { } whole ? island.Held = board.Submit(whole) : null;
            plan = island.Algorithm == FocusedKind.Key ? focused.Receive(island, report, plan) : published.Receive(island, plan);
            island.Best = plan is not null && island.Best?.IsBetterThan(plan.Score, job.Problem.Objective) != true ? plan.Score : island.Best;
        }

        unread.Clear();
    }

    private void ConcludeIf(bool isOver)
    {
        if (isOver)
        {
            focused.Conclude();
        }
    }

    private List<WorkOrder> Deal(double now)
    {
        IslandRecord[] idle = [.. islands.Values.Where(island => island.Order is null && !island.HasStopped)];
        if (idle.Length == 0)
        {
            return [];
        }

        Epoch epoch = budget.Next(now);
        ILookup<bool, Draft> drafts = idle.Select(island => Draw(island, epoch)).ToLookup(draft => draft.Island.Algorithm == FocusedKind.Key);
        List<WorkOrder> orders = [.. drafts[false].Select(draft => published.Direct(draft.Island, draft.Order))];
        orders.AddRange(focused.Direct([.. drafts[true]], now).Select(order => Neighbourhood.AskForSnapshot(islands[order.Island], order)));
        orders.Sort((a, b) => a.Island.CompareTo(b.Island));
        orders.ForEach(order => NoteOrder(order, now));
        return orders;
    }

    private Draft Draw(IslandRecord island, Epoch epoch) => new(island, new WorkOrder
    {
        Island = island.Id,
        Serial = ++serial,
        Algorithm = island.Algorithm,
        Seed = RandomStream.Derive((ulong)job.Seed, (int)serial),
        Ants = epoch.Ants,
        Seconds = epoch.Seconds,
        ProgressFrom = epoch.From,
        ProgressTo = epoch.To,
    });

    private void NoteOrder(WorkOrder order, double now)
    {
        IslandRecord island = islands[order.Island];
        double allowed = (2 * order.Seconds.GetValueOrDefault()) + (island.Ants > 0 ? OverdueSeconds : FirstReportSeconds);
        bool bringsNews = order.Adopt is not null || order.Migrants.Count + order.Trails.Count + order.Regions.Count > 0;
        island.Order = order;
        island.Role = order.Role;
        island.IsLatecomer = false;
        island.Due = budget.IsInStep ? double.PositiveInfinity : now + allowed;
        island.Exchanges += bringsNews ? 1 : 0;
        island.Orders++;
    }

    private void Abandon(IslandRecord island)
    {
        island.Order = null;
        unread.Remove(island.Id);
        focused.Release(island);
        published.Release(island);
    }
}
