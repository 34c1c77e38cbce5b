namespace IslandAco.Colonies.Flat;

/// <summary>A number for each arc, row by row, and infinite where there is no way. The last node is the depot.</summary>
internal sealed class ArcTable(int nodes, int stride)
{
    public double[] Cells { get; } = new double[nodes * stride];

    public ref double this[int from, int to] => ref Cells[(from * stride) + to];

    /// <summary>A stand-in for zero wherever a rule divides by a cell: a millionth of the mean, or 1 if all are zero.</summary>
    public double Tiny() => Mean() is > 0 and double mean ? mean * 1e-6 : 1;

    /// <summary>The mean of the finite cells.</summary>
    public double Mean()
    {
        (double sum, int count) = (0, 0);
        for (int from = 0; from < nodes; from++)
        {
            foreach (double cell in Cells.AsSpan(from * stride, nodes))
            {
                (sum, count) = double.IsFinite(cell) ? (sum + cell, count + 1) : (sum, count);
            }
        }

        return sum / count;
    }

    /// <summary>
    /// The shortest way between each node and the depot, by Dijkstra's method. Without the triangle inequality
    /// it may lead through other stops, and passing one costs its <paramref name="stay"/>.
    /// </summary>
    public double[] ShortestWays(bool toDepot, double[]? stay = null)
    {
        int depot = nodes - 1;
        double[] ways = new double[stride];
        Array.Fill(ways, double.PositiveInfinity);
        ways[depot] = 0;
        int[] open = [.. Enumerable.Range(0, depot)];
        for (int settled = depot, left = depot; left > 0; left--)
        {
            double through = ways[settled] + (stay?[settled] ?? 0);
            int nearest = 0;
            for (int i = 0; i < left; i++)
            {
                int node = open[i];
                ways[node] = Math.Min(ways[node], through + (toDepot ? this[node, settled] : this[settled, node]));
                nearest = ways[node] < ways[open[nearest]] ? i : nearest;
            }

            (settled, open[nearest]) = (open[nearest], open[left - 1]);
        }

        return ways;
    }
}

/// <summary>A limit on the sum of a route's arcs, such as its distance.</summary>
internal sealed record ArcLimit(ArcTable Arcs, double Most)
{
    /// <summary>The least that it takes to get from each stop to the route's end.</summary>
    public double[] WayHome { get; } = Arcs.ShortestWays(toDepot: true);
}
