using System.Runtime.CompilerServices;
using IslandAco.Search.Compiling;
using IslandAco.Search.Routes;

namespace IslandAco.Search;

/// <summary>Puts the stops in hand into one of several orders, so that ants rebuild the same gap in different ways.</summary>
internal sealed class InsertionOrder
{
    private const int LongestCounted = 32;

    private readonly RandomStream random;
    private readonly Relations? relations;

    // Each order's sort keys, listed as often as the order is to be drawn. Null stands for a random order.
    private readonly int[]?[] forCost;
    private readonly int[]?[] forService;
    private readonly long[] keys;

    public InsertionOrder(Instance instance, RandomStream random)
    {
        (this.random, keys) = (random, new long[instance.Count]);
        relations = instance.Relations;
        StopData[] stops = instance.Stops;
        int[] heaviest = Keys(stop => -stops[stop].Demand);
        int[] nearest = Keys(stop => instance.Rows.Probes[stop].CostFromStart);
        int[] furthestFirst = Keys(stop => -instance.Rows.Probes[stop].CostFromStart);
        int[] firstToClose = heaviest;
        forService = [null, null, null, null, heaviest, heaviest, heaviest, heaviest, furthestFirst, furthestFirst, nearest];
        if (instance.Features.HasWindows)
        {
            int[] narrowest = Keys(stop => stops[stop].Close - stops[stop].Open);
            int[] firstToOpen = Keys(stop => stops[stop].Open);
            int[] lastToClose = Keys(stop => -stops[stop].Close);
            firstToClose = Keys(stop => stops[stop].Close);
            forService = [.. forService, narrowest, narrowest, firstToOpen, firstToOpen, lastToClose, lastToClose];
        }

        forCost = [null, null, heaviest, .. Enumerable.Repeat(furthestFirst, 4), .. Enumerable.Repeat(firstToClose, 3)];

        int[] Keys(Func<int, double> measure) => [.. Enumerable.Range(0, stops.Length).Select(stop => Sortable((float)measure(stop)))];
    }

    /// <summary>
    /// Mostly puts far or urgent stops first. They have the fewest cheap places, and others would take those or the room on their routes.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void DrawForCost(Span<int> stops) => Draw(stops, forCost);

    /// <summary>Varies more, since any order may be the one in which all stops fit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void DrawForService(Span<int> stops) => Draw(stops, forService);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Draw(Span<int> stops, int[]?[] orders)
    {
        Sort(stops, orders[random.Next(orders.Length)]);
        relations?.SortByDepth(stops);
    }

    private static int Sortable(float value) =>
        value >= 0 ? BitConverter.SingleToInt32Bits(Math.Abs(value)) : -BitConverter.SingleToInt32Bits(-value);

    [MethodImpl(Jit.Hot)]
    private void Sort(Span<int> stops, int[]? order)
    {
        if (order is null)
        {
            random.Shuffle(stops);
            return;
        }

        // The salt breaks ties differently each time.
        int salt = random.Next(int.MaxValue);
        Span<long> sorted = keys.AsSpan(0, stops.Length);
        for (int i = 0; i < sorted.Length; i++)
        {
            sorted[i] = ((long)order.At(stops[i]) << 32) | (uint)(stops[i] ^ salt);
        }

        if (sorted.Length > LongestCounted)
        {
            sorted.Sort(stops);
            return;
        }

        // For so few, counting the smaller keys beats a sort's unpredictable branches.
        foreach (long key in sorted)
        {
            int rank = 0;
            foreach (long other in sorted)
            {
                rank += Unsafe.BitCast<bool, byte>(other < key);
            }

            stops[rank] = (int)key ^ salt;
        }
    }
}
