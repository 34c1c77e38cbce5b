using System.Runtime.CompilerServices;
using IslandAco.Colonies;

namespace IslandAco.Cooperation;

/// <summary>
/// Directs the islands of the published colonies. Each gets the best of its own plan as refined, its neighbours' plans and the global
/// best, if that is new to it, and its neighbours' trails. MACS's two islands also get their roles and each other's best.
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
        if (island.IsLatecomer && board.Best.Plan.Routes.Count > 0)
        {
            order = order with { Adopt = board.Best.Plan };
            state.Elite = board.Best;
        }

        if (ColonyCatalog.Find(island.Algorithm).IsPaired)
        {
            order = Pair(island, order);
        }

        if (BestOf(OffersTo(island, order)) is { } migrant && board.IsBetter(migrant, state.Elite))
        {
            order = order with { Migrants = [migrant.Plan] };
            state.Elite = migrant;
        }

        return neighbourhood.AddTrails(island, order);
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

    private WorkOrder Pair(IslandRecord island, WorkOrder order)
    {
        int position = island.Seat % seats.Length;
        bool isVei = seats.Take(position).Count(name => name == island.Algorithm) % 2 == 1;
        IslandRecord? partner = islands.FirstOrDefault(other => other.Seat == island.Seat + (isVei ? -1 : 1));
        PublishedIsland state = StateOf(island);
        if (partner is not null && BestAt(partner) is { } shared && board.IsBetter(shared, state.Elite))
        {
            order = order with { Adopt = shared.Plan };
            state.Elite = shared;
        }

        return order with { Role = isVei ? Role.Vei : Role.Time };
    }

    private List<ScoredPlan?> OffersTo(IslandRecord island, WorkOrder order)
    {
        List<ScoredPlan?> offers = [StateOf(island).Refined];
        if (exchange.Migration)
        {
            offers.AddRange(neighbourhood.SourcesOf(island, order).Select(BestAt));
            offers.Add(refiner.Best);
        }

        return offers;
    }

    private ScoredPlan? BestAt(IslandRecord island) => BestOf([StateOf(island).Refined, StateOf(island).Elite, island.Held]);

    private ScoredPlan? BestOf(IEnumerable<ScoredPlan?> plans) =>
        plans.Aggregate((best, plan) => plan is not null && board.IsBetter(plan, best) ? plan : best);
}
