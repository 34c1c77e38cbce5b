using IslandAco.Colonies.Focused;

namespace IslandAco.Cooperation;

/// <summary>
/// Directs the focused islands. Each first builds a plan and cools it quickly. Then some take the VEI role for as long as it pays,
/// and the others go through cycles: lineages cool apart, and then graft one another's routes.
/// </summary>
internal sealed class FocusedDirector(SearchJob job, ExchangeSettings exchange, Budget budget, Scoreboard board, IEnumerable<IslandRecord> islands)
{
    private const int DonorsPerOrder = 4;
    private const double OpeningCooling = 0.5;
    private const double ReplansUntil = 0.25;
    private const double ReplanFactor = 1.6;
    private const int StalledAfterOrders = 2;

    private readonly RandomStream random = new(RandomStream.Derive((ulong)job.Seed, 0));
    private readonly RoleKeeper roles = new(job.Problem, board);
    private readonly DonorPool pool = new(board);
    private readonly RouteMap map = new(job.Problem);
    private readonly List<Lineage> lineages = [];
    private Cycle? cycle;
    private double plannedAnts;
    private ScoredPlan? cycleRank;

    private IEnumerable<IslandRecord> Focused => islands.Where(island => island.Algorithm == FocusedKind.Key);

    private bool Shares => exchange.Migration;

    public WorkOrder Direct(IslandRecord island, WorkOrder order)
    {
        if (island.Ants == 0 && !island.IsLatecomer)
        {
            return order with { ProgressFrom = order.ProgressTo < 1 ? OpeningCooling : 0.2, ProgressTo = 1 };
        }

        double ants = budget.AntsPerIsland(Focused.Where(other => other.Ants > 0).Select(other => other.AntsPerSecond).DefaultIfEmpty().Average());
        if (roles.WantsVei(order.ProgressFrom, ants) && Focused.Count(other => other.Id < island.Id) % 2 == 0)
        {
            Release(island);
            bool adopts = island.Held is null || ((Shares || island.Role == Role.Time) && board.Outranks(board.Best, island.Held));
            return order with { Role = Role.Vei, Adopt = adopts ? board.Best.Plan : null };
        }

        double middle = (order.ProgressFrom + order.ProgressTo) / 2;
        if (middle < ReplansUntil && ants > ReplanFactor * plannedAnts)
        {
            // The first orders pay for compiling, so they understate the islands' speed.
            lineages.Clear();
            cycle = null;
        }

        if (cycle is null || cycleRank is null || middle >= cycle.End || (Shares && middle < 0.8 && IsOutranked(cycleRank)))
        {
            cycle = StartCycle(order, ants);
        }

        Lineage lineage = LineageOf(island) ?? Enlist(island, cycle);
        bool isCold = middle >= cycle.ColdAt;
        order = order with
        {
            ProgressFrom = isCold ? 1 : cycle.CoolingAt(order.ProgressFrom),
            ProgressTo = cycle.CoolingAt(order.ProgressTo),
        };
        if (isCold)
        {
            Exchange(lineage);
        }

        order = order with { Migrants = isCold ? DrawDonors(lineage) : [] };
        return Assign(island, lineage, order, cycle);
    }

    /// <summary>Takes in a report whose whole plan, if it has one, is already checked. Gives the plan that the island has had a hand in.</summary>
    public ScoredPlan? Receive(IslandRecord island, IslandReport report, ScoredPlan? whole)
    {
        if (LineageOf(island) is not { } lineage)
        {
            return whole;
        }

        ScoredPlan? plan = lineage.Dealer is { } dealer ? dealer.Return(island.Id, report.Harvest.Regions) : whole;
        if (plan is not null)
        {
            lineage.FruitlessOrders = board.IsBetter(plan, lineage.Plan) ? 0 : lineage.FruitlessOrders + 1;
            lineage.Plan = plan;
        }

        return plan;
    }

    /// <summary>Takes an island off its lineage, and its regions back.</summary>
    public void Release(IslandRecord island)
    {
        if (LineageOf(island) is { } lineage)
        {
            lineage.Dealer?.Recall(island.Id);
            lineage.Team.Remove(island);
        }
    }

    private Lineage? LineageOf(IslandRecord island) => lineages.Find(lineage => lineage.Team.Contains(island));

    /// <summary>Whether the best plan serves more, or has fewer vehicles, and no lineage got there by itself.</summary>
    private bool IsOutranked(ScoredPlan plan) => board.Outranks(board.Best, plan) && lineages.TrueForAll(lineage => board.Outranks(board.Best, lineage.Plan));

    private Cycle StartCycle(WorkOrder order, double ants)
    {
        lineages.ForEach(lineage => pool.Add(lineage.Plan));
        lineages.Clear();
        (cycleRank, plannedAnts) = (board.Best, ants);
        bool hasDonors = pool.Plans.Any(plan => !board.Outranks(board.Best, plan)) || islands.Any(island => island.Algorithm != FocusedKind.Key);
        int largestTeam = exchange.Regions ? RegionDealer.LargestTeam(board.Best.Plan) : 1;
        return Cycle.Plan(order, job.Problem.Stops.Count, ants, Focused.Count(), largestTeam, exchange.RouteExchange, hasDonors);
    }

    private Lineage Enlist(IslandRecord island, Cycle current)
    {
        Lineage? lineage = lineages.Find(other => other.Team.Count < current.TeamSize);
        if (lineage is null)
        {
            bool keepsOwn = island.Held is not null && !(Shares && board.Outranks(board.Best, island.Held));
            lineages.Add(lineage = new Lineage(keepsOwn && island.Held is { } own ? own : board.Best));
            bool divides = exchange.Regions && (current.TeamSize > 1 || RegionDealer.IsTooLargeForOne(lineage.Plan.Plan));
            lineage.Dealer = divides ? new RegionDealer(job.Problem, map, board, random, lineage.Plan.Plan) : null;
        }

        lineage.Team.Add(island);
        return lineage;
    }

    /// <summary>A cold lineage becomes a donor, and gives way to the best plan only once it has stalled.</summary>
    private void Exchange(Lineage lineage)
    {
        if (!lineage.HasDonated)
        {
            (lineage.HasDonated, lineage.FruitlessOrders) = (true, 0);
            pool.Add(lineage.Plan);
        }

        if (Shares && lineage.FruitlessOrders >= StalledAfterOrders * lineage.Team.Count && board.IsBetter(board.Best, lineage.Plan))
        {
            pool.Add(lineage.Plan);
            (lineage.Plan, lineage.FruitlessOrders) = (board.Best, 0);
            lineage.Dealer = lineage.Dealer is null ? null : new RegionDealer(job.Problem, map, board, random, board.Best.Plan);
        }
    }

    private Plan[] DrawDonors(Lineage lineage)
    {
        IEnumerable<ScoredPlan?> others = islands.Where(island => island.Algorithm != FocusedKind.Key).Select(island => island.Held);
        ScoredPlan[] donors = [.. lineages.Select(other => other.Plan).Concat(pool.Plans).Concat(others).OfType<ScoredPlan>()
            .Where(donor => exchange.RouteExchange && donor.Score != lineage.Plan.Score).DistinctBy(donor => donor.Score)];
        random.Shuffle(donors.AsSpan());
        return [.. donors.Take(DonorsPerOrder).Select(donor => donor.Plan)];
    }

    private static WorkOrder Assign(IslandRecord island, Lineage lineage, WorkOrder order, Cycle current)
    {
        if (lineage.Dealer is not { } dealer)
        {
            return order with { Adopt = ReferenceEquals(island.Held, lineage.Plan) ? null : lineage.Plan.Plan };
        }

        island.Held = null;
        Region[] regions = dealer.Deal(island.Id, current.TeamSize, order.ProgressTo - order.ProgressFrom);
        return order with { Regions = regions, Adopt = regions.Length == 0 ? lineage.Plan.Plan : null };
    }
}
