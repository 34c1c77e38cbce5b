using IslandAco.Colonies;

namespace IslandAco.Cooperation;

/// <summary>Fits left-out stops into plans that no colony built: the starting plan, and the refiner's, which may have freed vehicles.</summary>
internal sealed class PlanCompletion(SearchJob job, Scoreboard board)
{
    /// <summary>The checked plan with more stops, by the first of the job's algorithms that can fit any in; else null.</summary>
    public ScoredPlan? Complete(ScoredPlan plan)
    {
        if (plan.Score.Unserved == 0)
        {
            return null;
        }

        IEnumerable<ColonyKind> kinds = job.Algorithms.Select(ColonyCatalog.Find);
        Plan? fuller = kinds.Select(kind => kind.Complete(job.Problem, plan.Plan)).OfType<Plan>().FirstOrDefault();
        return fuller is null ? null : board.Submit(fuller);
    }
}
