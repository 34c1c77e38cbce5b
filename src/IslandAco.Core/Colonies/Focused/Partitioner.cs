using System.Runtime.CompilerServices;
using IslandAco.Evaluation;
using IslandAco.Search;
using IslandAco.Search.Partitioning;
using IslandAco.Search.Pricing;
using IslandAco.Search.Routes;

namespace IslandAco.Colonies.Focused;

/// <summary>Decides when the search of a small problem feeds its <see cref="RoutePool"/>, and when it partitions it.</summary>
internal sealed class Partitioner<TRules>(WorkingPlan<TRules> plan)
    where TRules : struct, IRouteRules<TRules>
{
    /// <summary>A search that ends sooner pays nothing for a pool.</summary>
    private const int AntsPerStopBeforeGathering = 200;
    private const int AntsPerGathering = 4;
    private const int AntsPerStopBetweenPartitionings = 1000;

    private RoutePool? pool;

    /// <summary>The best of all cold plans, which a partition has to beat.</summary>
    private Standing record = Standing.Worst;
    private long ants;
    private long partitionedAt;

    /// <summary>Call it after each ant.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Observe()
    {
        if (++ants % AntsPerGathering == 0 && ants >= AntsPerStopBeforeGathering * plan.Instance.Count)
        {
            (pool ??= new RoutePool(plan.State)).Gather();
        }
    }

    /// <summary>Call it when the plan is cold. If a partitioning is due and sets a record, the search goes on from its plan.</summary>
    /// <returns>Whether one was due, which also ends what the state had under way.</returns>
    public bool Conclude()
    {
        NoteRecord();
        bool isDue = ants - partitionedAt >= AntsPerStopBetweenPartitionings * plan.Instance.Count;
        if (pool is null || !isDue || record.OutRank > 0 || !plan.Kept.Standing.Matches(record))
        {
            return false;
        }

        partitionedAt = ants;
        plan.Restore();
        if (plan.Out.Count == 0 && pool.Partition(record.Cost, Math.Min(plan.FleetCap, plan.State.RouteLimit)) is { } better)
        {
            plan.Load(better.Routes, Penalties.None);
            NoteRecord();
        }

        return true;
    }

    private void NoteRecord() => record = plan.Kept.Standing.Beats(record) ? plan.Kept.Standing : record;
}
