using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using IslandAco.Colonies.Flat;

namespace IslandAco.Colonies.Ants;

/// <summary>
/// Four nodes that an ant weighs at once. The width is the same on every machine and only exactly rounded operations
/// are used, so an ant chooses alike with AVX, with NEON and with no vector instructions at all.
/// </summary>
internal interface INodeBlock
{
    /// <summary>The nodes' entries in an array by node, or in the row of a table that begins at <paramref name="row"/>. Bounds are not checked.</summary>
    Vector256<double> Read(double[] values, int row = 0);
}

/// <summary>Four nodes in a row.</summary>
internal readonly struct AdjacentNodes(int first) : INodeBlock
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector256<double> Read(double[] values, int row = 0)
    {
        Debug.Assert(row + first + FlatProblem.Lanes <= values.Length, "Arrays by node are padded.");
        return Vector256.LoadUnsafe(ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(values), (uint)row), (uint)first);
    }
}

/// <summary>Any four nodes.</summary>
internal readonly struct ListedNodes(int a, int b, int c, int d) : INodeBlock
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector256<double> Read(double[] values, int row = 0)
    {
        Debug.Assert(row + Math.Max(Math.Max(a, b), Math.Max(c, d)) < values.Length, "Lists hold nodes only.");
        ref double start = ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(values), (uint)row);
        return Vector256.Create(Unsafe.Add(ref start, (uint)a), Unsafe.Add(ref start, (uint)b), Unsafe.Add(ref start, (uint)c), Unsafe.Add(ref start, (uint)d));
    }
}
