using System.Runtime.CompilerServices;
using IslandAco.Search.Compiling;

namespace IslandAco.Search;

/// <summary>Penalties that steer a cooling and are no part of a plan's cost. No insertion lowers them, so the kernel's bounds still hold.</summary>
/// <param name="OverloadPrice">For each unit of load past the capacity in the first dimension. At <see cref="ArcTable.Never"/> there may be none.</param>
/// <param name="RoutePenalty">For each route. A short one pays only a part, so that it gains from every stop that it gives away.</param>
/// <param name="SharePerStop">One over the number of stops from which a route pays in full.</param>
internal readonly record struct Penalties(double OverloadPrice, double RoutePenalty, double SharePerStop)
{
    public static Penalties None => new(ArcTable.Never, 0, 0);

    /// <summary>The overload that a unit of cost pays for.</summary>
    public double OverloadPerCost { get; } = OverloadPrice < ArcTable.Never ? 1 / OverloadPrice : 0;

    public bool SellsOverload => OverloadPerCost > 0;

    public Penalties WithoutOverload => new(ArcTable.Never, RoutePenalty, SharePerStop);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double OnOverload(double room) => OverloadPrice * double.MaxNative(0, -room);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double OnSize(int size)
    {
        double share = double.MinNative(1, size * SharePerStop);
        return RoutePenalty * share * (2 - share);
    }
}
