using System.Runtime.CompilerServices;
using IslandAco.Colonies;

namespace IslandAco.Cooperation;

/// <summary>
/// Directs the islands of the published colonies. Each adopts its own plan as refined. It gets the global best and its neighbours'
/// plans as migrants, and their trails. MACS's two islands also get their roles, and adopt each other's best.
/// </summary>
internal sealed class PublishedDirector(
    SearchJob job,
    Scoreboard board,
    Neighbourhood neighbourhood,
    RefinerQueue refiner,
    IEnumerable<IslandRecord> islands,
    string[] seats)
{
    private readonly ExchangeSettings exchange = ExchangeSettings.Read(job.Settings);
    private readonly ConditionalWeakTable<IslandRecord, PublishedIsland> states = [];
    private bool hasReport;

    public WorkOrder Direct(IslandRecord island, WorkOrder order)
    {
        PublishedIsland state = StateOf(island);
        List<ScoredPlan?> offers = [state.Refined];
        if (island.IsLatecomer && board.Best.Plan.Routes.Count > 0)
        {
            state.Elite = null;
            offers.Add(board.Best);
        }

        if (ColonyCatalog.Find(island.Algorithm).IsPaired)
        {
            order = order with { Role = IsVei(island) ? Role.Vei : Role.Time };
            offers.Add(PartnerOf(island) is { } partner ? BestAt(partner) : null);
        }

        ScoredPlan[] migrants = exchange.Migration ? MigrantsFor(island, order) : [];
        offers.AddRange(migrants.Where(migrant => Replaces(migrant, BestAt(island))));
        if (BestOf(offers) is { } adopted && board.IsBetter(adopted, state.Elite))
        {
            order = order with { Adopt = adopted.Plan };
            state.Elite = adopted;
        }

        IEnumerable<ScoredPlan> others = migrants.Where(migrant => migrant.Score != state.Elite?.Score);
        return neighbourhood.AddTrails(island, order with { Migrants = [.. others.Select(migrant => migrant.Plan)] });
    }

    /// <summary>Takes in the checked plan of a report, and gives it back.</summary>
    public ScoredPlan? Receive(IslandRecord island, ScoredPlan? plan)
    {
        // A starting plan with idle vehicles may beat all that the colonies build.
        if (!hasReport && job.Problem.StartingPlan is { } start && board.Submit(start) is { } scored)
        {
            new PlanCompletion(job, board).Complete(scored);
        }

        hasReport = true;
        if (plan is null)
        {
            return null;
        }

        // Ants often retrace a plan that they were sent, and the refiner has seen that one.
        PublishedIsland state = StateOf(island);
        if (plan.Score != state.Elite?.Score && plan.Score != state.LastReported)
        {
            refiner.Enqueue(state, plan);
        }

        state.LastReported = plan.Score;
        state.Elite = BestOf([state.Elite, plan]);
        return plan;
    }

    /// <summary>The island's order was given up, so what it carried has to be sent again.</summary>
    public void Release(IslandRecord island) => StateOf(island).Elite = null;

    private PublishedIsland StateOf(IslandRecord island) => states.GetOrCreateValue(island);

    private bool IsVei(IslandRecord island) => seats.Take(island.Seat % seats.Length).Count(name => name == island.Algorithm) % 2 == 1;

    private IslandRecord? PartnerOf(IslandRecord island)
    {
        int seat = island.Seat + (IsVei(island) ? -1 : 1);
        return islands.FirstOrDefault(other => other.Seat == seat);
    }

    private ScoredPlan[] MigrantsFor(IslandRecord island, WorkOrder order)
    {
        IReadOnlyList<IslandRecord> sources = neighbourhood.SourcesOf(island, order);
        IEnumerable<ScoredPlan?> latest = sources.Select(source => StateOf(source).LastRefined);
        IEnumerable<ScoredPlan?> plans = [refiner.Best, .. sources.Select(BestAt), .. latest];
        return [.. plans.OfType<ScoredPlan>().Where(plan => plan.Plan.Routes.Count > 0).DistinctBy(plan => plan.Score)];
    }

    /// <summary>
    /// Islands that all hold the best plan have nothing to cross, so an island keeps its own unless that is far behind.
    /// Without a refiner to mend the children, it takes any better plan.
    /// </summary>
    private bool Replaces(ScoredPlan migrant, ScoredPlan? own) =>
        !exchange.Refinement || SenderQuality.Of(own?.Score, migrant.Score, job.Problem.Objective) == 0;

    private ScoredPlan? BestAt(IslandRecord island) => BestOf([StateOf(island).Refined, StateOf(island).Elite, island.Held]);

    private ScoredPlan? BestOf(IEnumerable<ScoredPlan?> plans) =>
        plans.Aggregate((best, plan) => plan is not null && board.IsBetter(plan, best) ? plan : best);
}
