using System.Buffers;
using System.Runtime.CompilerServices;
using IslandAco.Evaluation;

namespace IslandAco.Search.Compiling;

/// <summary>One measure of the trips between an instance's places: a table if it is small enough, else worked out on demand.</summary>
internal sealed class ArcTable : IDisposable
{
    private readonly Trips trips;
    private readonly int?[] places;
    private readonly int size;
    private readonly bool isSymmetric;
    private double[]? cells;

    public ArcTable(Trips trips, int?[] places, Trip weights, bool tabulate)
    {
        (this.trips, this.places, Weights, size) = (trips, places, weights, places.Length);
        isSymmetric = Travel.FollowsLines;
        if (tabulate)
        {
            cells = ArrayPool<double>.Shared.Rent(size * size);

            // Cells are filled on first use, since a short search reads few of them.
            cells.AsSpan(0, size * size).Fill(double.NaN);
        }
    }

    /// <summary>The measure is a trip's distance, duration and cost, weighted by these.</summary>
    public Trip Weights { get; }

    public Travel Travel => trips.Travel;

    public double this[int from, int to]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            double known = cells is { } table ? table.At((from * size) + to) : double.NaN;
            return double.IsNaN(known) ? Measure(from, to) : known;
        }
    }

    /// <summary>The same trip, for a loop over origins: a row is quicker to read than a column.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Into(int from, int to) => this[isSymmetric ? to : from, isSymmetric ? from : to];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Weigh(Trip trip, Trip weights) => trip.IsReachable
        ? (trip.Distance * weights.Distance) + (trip.Duration * weights.Duration) + (trip.Cost * weights.Cost)
        : Bounds.Unreachable;

    public void Dispose()
    {
        if (cells is not null)
        {
            ArrayPool<double>.Shared.Return(cells);
            cells = null;
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining | Jit.Hot)]
    private double Measure(int from, int to)
    {
        double measure = Weigh(trips.Between(places[from], places[to]), Weights);
        cells?[(from * size) + to] = measure;
        return measure;
    }
}
