using System.Buffers;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace IslandAco.Search.Kernel;

/// <summary>
/// Pooled 16-bit cells that start on a cache line, since a vector load across two lines costs double.
/// Should the collector move them, only speed suffers.
/// </summary>
internal readonly struct AlignedShorts : IDisposable
{
    private const int LineBytes = 64;

    /// <summary>Enough to be on the large object heap, which is not compacted.</summary>
    private const int LeastCells = 1 << 16;

    private readonly short[] array;
    private readonly int offset;
    private readonly int length;

    public unsafe AlignedShorts(int length)
    {
        array = ArrayPool<short>.Shared.Rent(Math.Max(LeastCells, length + (LineBytes / sizeof(short))));
        offset = (int)(-(nint)Unsafe.AsPointer(ref array[0]) & (LineBytes - 1)) / sizeof(short);
        this.length = length;
    }

    public Span<short> Cells => MemoryMarshal.CreateSpan(ref this[0], length);

    public ref short this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref array.At(offset + index);
    }

    public void Dispose() => ArrayPool<short>.Shared.Return(array);
}
