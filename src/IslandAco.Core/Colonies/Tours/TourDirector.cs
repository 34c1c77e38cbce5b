using IslandAco.Cooperation;

namespace IslandAco.Colonies.Tours;

/// <summary>Sends the best tour to every island that lacks it. Each keeps its own gains, so the islands' gains add up.</summary>
/// <param name="coordination">The job.</param>
/// <param name="algorithm">The name under which its islands run.</param>
internal sealed class TourDirector(Coordination coordination, string algorithm) : IDirector
{
    public IEnumerable<ScoredPlan> Plans =>
        coordination.Islands.Where(island => island.Algorithm == algorithm).Select(island => island.Held).OfType<ScoredPlan>();

    public IReadOnlyList<WorkOrder> Direct(IReadOnlyList<Draft> drafts, double now) =>
        [.. drafts.Select(draft => Neighbourhood.AskForSnapshot(draft.Island, Direct(draft.Island, draft.Order)))];

    public ScoredPlan? Receive(IslandRecord island, IslandReport report, ScoredPlan? whole) => whole;

    public void Release(IslandRecord island)
    {
    }

    public void Conclude()
    {
    }

    private WorkOrder Direct(IslandRecord island, WorkOrder order)
    {
        ScoredPlan best = coordination.Board.Best;
        if (island.Held is null)
        {
            return order with { Adopt = best.Plan };
        }

        bool lacksBest = coordination.Exchange.RouteExchange && coordination.Board.IsBetter(best, island.Held);
        return lacksBest ? order with { Migrants = [best.Plan] } : order;
    }
}
