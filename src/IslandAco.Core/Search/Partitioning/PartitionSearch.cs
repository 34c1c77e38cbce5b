using System.Runtime.CompilerServices;

namespace IslandAco.Search.Partitioning;

/// <summary>
/// Looks depth first for columns that serve each stop once. It tries those of the lowest reduced cost first, and gives up after a fixed
/// number of steps.
/// </summary>
internal sealed class PartitionSearch
{
    private const int MostSteps = 1_500_000;

    private readonly Column[] columns;
    private readonly double[] reducedCosts;
    private readonly double bound;
    private readonly int[] spare;
    private readonly int mostRoutes;

    /// <summary>A bit for each stop. The stops of the fewest columns come first, since they branch least.</summary>
    private readonly UInt128[] branchingOrder;
    private readonly List<int[]> candidatesByDepth = [];
    private readonly List<Column> chosen = [];
    private Column[]? best;
    private double bestCost;
    private int steps;

    /// <param name="columns">In the order of their reduced costs.</param>
    /// <param name="prices">Their dual prices.</param>
    /// <param name="stops">The number of stops.</param>
    /// <param name="fleet">The most routes of each vehicle type.</param>
    /// <param name="mostRoutes">The most in all.</param>
    public PartitionSearch(Column[] columns, DualPrices prices, int stops, int[] fleet, int mostRoutes)
    {
        this.columns = columns;
        this.mostRoutes = mostRoutes;
        reducedCosts = Array.ConvertAll(columns, column => prices.ReducedCost(column));
        bound = prices.Bound;
        spare = [.. fleet];
        var uses = new int[stops];
        foreach (Column column in columns)
        {
            Array.ForEach(column.Stops, stop => uses[stop]++);
        }

        branchingOrder = [.. Enumerable.Range(0, stops).OrderBy(stop => uses[stop]).Select(stop => UInt128.One << stop)];
    }

    /// <summary>The cheapest partition found that costs less than a limit; null if none was.</summary>
    public Column[]? Below(double limit)
    {
        bestCost = limit;
        UInt128 all = UInt128.MaxValue >> (Column.MostStops - branchingOrder.Length);
        Extend([.. Enumerable.Range(0, columns.Length)], all, cost: 0, bound);
        return best;
    }

    /// <param name="earlier">The columns that were possible before the last choice.</param>
    /// <param name="unserved">The stops that the chosen columns leave.</param>
    /// <param name="cost">Of the chosen columns.</param>
    /// <param name="floor">Of any partition that has them.</param>
    [MethodImpl(Jit.Hot)]
    private void Extend(ReadOnlySpan<int> earlier, UInt128 unserved, double cost, double floor)
    {
        if (unserved == 0)
        {
            Offer(cost);
            return;
        }

        ReadOnlySpan<int> candidates = chosen.Count < mostRoutes ? Candidates(earlier, unserved, bestCost - floor) : [];
        UInt128 branch = candidates.IsEmpty ? 0 : FirstToBranchOn(unserved);
        foreach (int candidate in candidates)
        {
            ref Column column = ref columns[candidate];
            if (steps > MostSteps || floor + reducedCosts[candidate] >= bestCost)
            {
                return;
            }

            if ((column.Served & branch) != 0 && spare[column.Type] > 0)
            {
                spare[column.Type]--;
                chosen.Add(column);
                Extend(candidates, unserved & ~column.Served, cost + column.Cost, floor + reducedCosts[candidate]);
                chosen.RemoveAt(chosen.Count - 1);
                spare[column.Type]++;
            }
        }
    }

    /// <summary>The columns that still fit; none if they leave a stop unserved.</summary>
    [MethodImpl(Jit.Hot)]
    private ReadOnlySpan<int> Candidates(ReadOnlySpan<int> earlier, UInt128 unserved, double allowance)
    {
        if (candidatesByDepth.Count == chosen.Count)
        {
            candidatesByDepth.Add(new int[columns.Length]);
        }

        int[] kept = candidatesByDepth[chosen.Count];
        int count = 0;
        int read = 0;
        UInt128 reached = 0;
        for (; read < earlier.Length && reducedCosts[earlier[read]] < allowance; read++)
        {
            UInt128 served = columns[earlier[read]].Served;
            if ((served & ~unserved) == 0)
            {
                kept[count++] = earlier[read];
                reached |= served;
            }
        }

        steps += 1 + read;
        return reached == unserved ? kept.AsSpan(0, count) : [];
    }

    private UInt128 FirstToBranchOn(UInt128 unserved)
    {
        int position = 0;
        while ((branchingOrder[position] & unserved) == 0)
        {
            position++;
        }

        return branchingOrder[position];
    }

    private void Offer(double cost)
    {
        if (cost < bestCost)
        {
            bestCost = cost;
            best = [.. chosen];
        }
    }
}
