namespace IslandAco.Cooperation;

/// <summary>The best distinct plans that coolings have ended with.</summary>
internal sealed class DonorPool(Scoreboard board)
{
    private const int Capacity = 16;

    private readonly List<ScoredPlan> plans = [];

    public IReadOnlyList<ScoredPlan> Plans => plans;

    public void Add(ScoredPlan plan)
    {
        plans.RemoveAll(other => board.Outranks(plan, other));
        int position = plans.FindIndex(other => !board.IsBetter(other, plan));
        if (position < 0 || board.IsBetter(plan, plans[position]))
        {
            plans.Insert(position < 0 ? plans.Count : position, plan);
        }

        if (plans.Count > Capacity)
        {
            plans.RemoveAt(Capacity);
        }
    }
}
