using System.Runtime.Intrinsics;

namespace IslandAco.Search.Kernel;

/// <summary>The few operations that the kernel needs, so that one source serves every vector width.</summary>
internal interface ILanes<TVector>
{
    static abstract int Count { get; }

    static abstract TVector Load(ref short cells, nuint offset);

    static abstract TVector Broadcast(short value);

    static abstract TVector AddSaturate(TVector a, TVector b);

    static abstract TVector Max(TVector a, TVector b);

    static abstract TVector SubtractSaturate(TVector a, TVector b);

    /// <summary>A bit for each lane that is 0 or less.</summary>
    static abstract uint NotPositive(TVector a);
}

/// <summary>AVX-512.</summary>
internal readonly struct Lanes512 : ILanes<Vector512<short>>
{
    public static int Count => 32;

    public static Vector512<short> Load(ref short cells, nuint offset) => Vector512.LoadUnsafe(ref cells, offset);

    public static Vector512<short> Broadcast(short value) => Vector512.Create(value);

    public static Vector512<short> AddSaturate(Vector512<short> a, Vector512<short> b) => Vector512.AddSaturate(a, b);

    public static Vector512<short> Max(Vector512<short> a, Vector512<short> b) => Vector512.Max(a, b);

    public static Vector512<short> SubtractSaturate(Vector512<short> a, Vector512<short> b) => Vector512.SubtractSaturate(a, b);

    public static uint NotPositive(Vector512<short> a) => (uint)Vector512.LessThanOrEqual(a, default).ExtractMostSignificantBits();
}

/// <summary>AVX2.</summary>
internal readonly struct Lanes256 : ILanes<Vector256<short>>
{
    public static int Count => 16;

    public static Vector256<short> Load(ref short cells, nuint offset) => Vector256.LoadUnsafe(ref cells, offset);

    public static Vector256<short> Broadcast(short value) => Vector256.Create(value);

    public static Vector256<short> AddSaturate(Vector256<short> a, Vector256<short> b) => Vector256.AddSaturate(a, b);

    public static Vector256<short> Max(Vector256<short> a, Vector256<short> b) => Vector256.Max(a, b);

    public static Vector256<short> SubtractSaturate(Vector256<short> a, Vector256<short> b) => Vector256.SubtractSaturate(a, b);

    public static uint NotPositive(Vector256<short> a) => Vector256.LessThanOrEqual(a, default).ExtractMostSignificantBits();
}

/// <summary>NEON and SSE.</summary>
internal readonly struct Lanes128 : ILanes<Vector128<short>>
{
    public static int Count => 8;

    public static Vector128<short> Load(ref short cells, nuint offset) => Vector128.LoadUnsafe(ref cells, offset);

    public static Vector128<short> Broadcast(short value) => Vector128.Create(value);

    public static Vector128<short> AddSaturate(Vector128<short> a, Vector128<short> b) => Vector128.AddSaturate(a, b);

    public static Vector128<short> Max(Vector128<short> a, Vector128<short> b) => Vector128.Max(a, b);

    public static Vector128<short> SubtractSaturate(Vector128<short> a, Vector128<short> b) => Vector128.SubtractSaturate(a, b);

    public static uint NotPositive(Vector128<short> a) => Vector128.LessThanOrEqual(a, default).ExtractMostSignificantBits();
}
