using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace IslandAco.Search.Kernel;

/// <summary>Scans rows of 16-bit costs with vector instructions.</summary>
internal static class ShortRows
{
    /// <summary><see cref="Quantiser.LongestStep"/> for an empty row.</summary>
    [MethodImpl(Jit.Hot)]
    public static short Least(ReadOnlySpan<short> row)
    {
        var lanes = new Vector<short>(Quantiser.LongestStep);
        foreach (Vector<short> cells in MemoryMarshal.Cast<short, Vector<short>>(row))
        {
            lanes = Vector.Min(lanes, cells);
        }

        short least = Quantiser.LongestStep;
        for (int lane = 0; lane < Vector<short>.Count; lane++)
        {
            least = Math.Min(least, lanes[lane]);
        }

        foreach (short cell in Rest(row))
        {
            least = Math.Min(least, cell);
        }

        return least;
    }

    /// <summary>The lowest value that at least so many cells do not exceed. The row must have that many, and fewer than 32,768.</summary>
    [MethodImpl(Jit.Hot)]
    public static short Quantile(ReadOnlySpan<short> row, int count)
    {
        int low = 0;
        int high = short.MaxValue;
        while (low < high)
        {
            int middle = (low + high) / 2;
            (low, high) = CountUpTo(row, (short)middle) >= count ? (low, middle) : (middle + 1, high);
        }

        return (short)low;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int CountUpTo(ReadOnlySpan<short> row, short most)
    {
        // A lane that passes is -1.
        Vector<short> lanes = Vector<short>.Zero;
        foreach (Vector<short> cells in MemoryMarshal.Cast<short, Vector<short>>(row))
        {
            lanes -= Vector.LessThanOrEqual(cells, new Vector<short>(most));
        }

        int count = Vector.Sum(lanes);
        foreach (short cell in Rest(row))
        {
            count += Unsafe.BitCast<bool, byte>(cell <= most);
        }

        return count;
    }

    /// <summary>The cells after the last whole vector.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ReadOnlySpan<short> Rest(ReadOnlySpan<short> row) => row[(row.Length & -Vector<short>.Count)..];
}
