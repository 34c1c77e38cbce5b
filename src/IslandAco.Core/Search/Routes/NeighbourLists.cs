using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using IslandAco.Evaluation;
using IslandAco.Search.Compiling;
using IslandAco.Search.Kernel;

namespace IslandAco.Search.Routes;

/// <summary>Each stop's nearest stops, found on first use so that a large problem starts at once.</summary>
internal sealed class NeighbourLists(Instance instance)
{
    private const int Longest = 80;
    private const int Window = 1024;

    /// <summary>For up to this many keys, counting the smaller ones beats a sort's unpredictable branches.</summary>
    private const int MostCounted = 160;

    private readonly int length = Math.Min(Longest, Math.Max(0, instance.Count - 1));
    private readonly int[]?[] lists = new int[instance.Count][];

    /// <summary>Nearest first. Threads that race for a list find the same one.</summary>
    public int[] Of(int stop) => lists[stop] ??= Find(stop);

    /// <summary>The mean cost of reaching a stop from its tenth-nearest neighbour: the size of a typical change to a plan.</summary>
    public double MeasureSpacing()
    {
        double sum = 0;
        int count = 0;
        for (int stop = 0; stop < instance.Count && length > 0 && instance.Types.Length > 0; stop += 1 + (instance.Count / 200))
        {
            VehicleType type = instance.Types[stop % instance.Types.Length];
            double[] costs =
            [
                .. Of(stop)
                .Select(other => type.Cost(other, stop, type.Time(other, stop)))
                .Where(cost => cost is > 0 and < Bounds.Never)
                .Take(10),
            ];
            (sum, count) = costs.Length > 0 ? (sum + costs[^1], count + 1) : (sum, count);
        }

        return count > 0 ? sum / count : 1;
    }

    [MethodImpl(Jit.Hot)]
    private int[] Find(int stop)
    {
        using var scratch = new RowScratch(instance.Rows);
        ReadOnlySpan<short> row = instance.Rows.CostsTo(stop, scratch)[..instance.Count];

        // The stops numbered next to it are near, so they bound the search.
        int window = Math.Min(Window, row.Length);
        short radius = ShortRows.Quantile(row.Slice(Math.Clamp(stop - (window / 2), 0, row.Length - window), window), length + 1);
        long[] keys = ArrayPool<long>.Shared.Rent(instance.Count);
        int count = 0;
        for (int other = 0; row[other..].IndexOfAnyInRange((short)0, radius) is >= 0 and var skipped;)
        {
            for (other += skipped; other < row.Length && row[other] <= radius; other++)
            {
                // Ties go to near numbers, or a crowd of stops at one address would all list the same few.
                keys[count] = ((long)row[other] << 48) | ((long)Math.Abs(other - stop) << 24) | (uint)other;
                count += other == stop ? 0 : 1;
            }
        }

        int[] nearest = Lowest(keys.AsSpan(0, count));
        ArrayPool<long>.Shared.Return(keys);
        return nearest;
    }

    /// <summary>The stops of the lowest keys, in order.</summary>
    [MethodImpl(Jit.Hot)]
    private int[] Lowest(Span<long> keys)
    {
        bool isSorted = keys.Length > MostCounted;
        if (isSorted)
        {
            keys.Sort();
        }

        var stops = new int[length];
        for (int i = 0; i < keys.Length; i++)
        {
            int rank = isSorted ? i : CountBelow(keys, keys[i]);
            if (rank < length)
            {
                stops[rank] = (int)(keys[i] & 0xFFFFFF);
            }
        }

        return stops;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int CountBelow(ReadOnlySpan<long> keys, long key)
    {
        Vector<long> lanes = Vector<long>.Zero;
        foreach (Vector<long> others in MemoryMarshal.Cast<long, Vector<long>>(keys))
        {
            lanes -= Vector.LessThan(others, new Vector<long>(key));
        }

        int count = (int)Vector.Sum(lanes);
        foreach (long other in keys[(keys.Length & -Vector<long>.Count)..])
        {
            count += Unsafe.BitCast<bool, byte>(other < key);
        }

        return count;
    }
}
