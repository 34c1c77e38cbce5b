using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace IslandAco.Colonies.Ants;

/// <summary>
/// Four nodes that an ant weighs at once. The width is the same on every machine and only exactly rounded operations
/// are used, so an ant chooses alike with AVX, with NEON and with no vector instructions at all.
/// </summary>
internal interface INodeBlock
{
    /// <summary>The nodes' entries in a row that has one for every node, padding included. Bounds are not checked.</summary>
    Vector256<double> Read(ref double row);
}

/// <summary>Four nodes in a row.</summary>
internal readonly struct AdjacentNodes(nint first) : INodeBlock
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector256<double> Read(ref double row) => Vector256.LoadUnsafe(ref row, (nuint)first);
}

/// <summary>Any four nodes.</summary>
internal readonly struct ListedNodes(nint a, nint b, nint c, nint d) : INodeBlock
{
    public static ListedNodes Only(int node) => new(node, node, node, node);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector256<double> Read(ref double row) =>
        Vector256.Create(Unsafe.Add(ref row, a), Unsafe.Add(ref row, b), Unsafe.Add(ref row, c), Unsafe.Add(ref row, d));
}

internal static class NodeBlock
{
    /// <summary>The nodes' entries in an array by node, or in the row of a table that begins at <paramref name="row"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<double> Read<TNodes>(this TNodes nodes, double[] values, int row = 0)
        where TNodes : struct, INodeBlock => nodes.Read(ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(values), (uint)row));
}
