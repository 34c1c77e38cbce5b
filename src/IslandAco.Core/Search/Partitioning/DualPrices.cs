using System.Runtime.CompilerServices;

namespace IslandAco.Search.Partitioning;

/// <summary>
/// Estimates the dual values of set partitioning's linear relaxation, by iterative scaling. Each column gets a share that falls
/// exponentially with its reduced cost, and each row in turn moves its price until its shares add up. Unlike subgradient steps, that
/// is not upset by thousands of nearly equal columns.
/// </summary>
internal sealed class DualPrices
{
    /// <summary>The smoothing starts at this share of a mean stop's cost, and is halved in each later stage.</summary>
    private const double FirstSmoothing = 1;
    private const int Stages = 7;
    private const int SweepsPerStage = 12;

    /// <summary>Keeps the shares clear of subnormal numbers, which are slow.</summary>
    private const double LeastShare = 1e-60;

    /// <summary>The stops' prices, and then each vehicle type's, which is never above 0.</summary>
    private readonly double[] prices;
    private readonly int stops;

    /// <param name="columns">Together they must serve every stop.</param>
    /// <param name="stops">The number of stops.</param>
    /// <param name="fleet">The most routes of each vehicle type.</param>
    public DualPrices(ReadOnlySpan<Column> columns, int stops, int[] fleet)
    {
        this.stops = stops;
        prices = new double[stops + fleet.Length];
        double stopCost = MeanStopCost(columns);
        prices.AsSpan(0, stops).Fill(stopCost);
        int[][] rows = ListRows(columns);
        var shares = new double[columns.Length];
        double smoothing = FirstSmoothing * (stopCost == 0 ? 1 : Math.Abs(stopCost));
        for (int stage = 0; stage < Stages; stage++, smoothing /= 2)
        {
            for (int column = 0; column < shares.Length; column++)
            {
                shares[column] = Math.Clamp(Math.Exp(-ReducedCost(columns[column]) / smoothing), LeastShare, 1 / LeastShare);
            }

            for (int sweep = 0; sweep < SweepsPerStage; sweep++)
            {
                Sweep(rows, shares, fleet, smoothing);
            }
        }

        Bound = prices.Take(stops).Sum() + fleet.Select((routes, type) => routes * prices[stops + type]).Sum();
    }

    /// <summary>A plan costs at least this plus the reduced costs of its routes.</summary>
    public double Bound { get; }

    public double ReducedCost(in Column column) => ReducedCost(column.Type, column.Cost, column.Stops);

    [MethodImpl(Jit.Hot)]
    public double ReducedCost(int type, double cost, ReadOnlySpan<int> route)
    {
        foreach (int stop in route)
        {
            cost -= prices[stop];
        }

        return cost - prices[stops + type];
    }

    private static double MeanStopCost(ReadOnlySpan<Column> columns)
    {
        double cost = 0;
        long visits = 0;
        foreach (Column column in columns)
        {
            cost += column.Cost;
            visits += column.Stops.Length;
        }

        return cost / visits;
    }

    [MethodImpl(Jit.Hot)]
    private int[][] ListRows(ReadOnlySpan<Column> columns)
    {
        List<int>[] rows = Array.ConvertAll(prices, _ => new List<int>());
        for (int column = 0; column < columns.Length; column++)
        {
            rows[stops + columns[column].Type].Add(column);
            foreach (int stop in columns[column].Stops)
            {
                rows[stop].Add(column);
            }
        }

        return Array.ConvertAll(rows, row => row.ToArray());
    }

    [MethodImpl(Jit.Hot)]
    private void Sweep(int[][] rows, double[] shares, int[] fleet, double smoothing)
    {
        for (int row = 0; row < rows.Length; row++)
        {
            double sum = LeastShare;
            foreach (int column in rows[row])
            {
                sum += shares.At(column);
            }

            double rise = row < stops ? -smoothing * Math.Log(sum) : Math.Min(-prices[row], smoothing * Math.Log(fleet[row - stops] / sum));
            double factor = Math.Exp(rise / smoothing);
            prices[row] += rise;
            foreach (int column in rise == 0 ? [] : rows[row])
            {
                shares.At(column) *= factor;
            }
        }
    }
}
