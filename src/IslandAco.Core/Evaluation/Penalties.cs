using System.Runtime.CompilerServices;

namespace IslandAco.Evaluation;

/// <summary>
/// Penalties that steer a cooling and are no part of a plan's cost. The kernel's bounds take it that no insertion lowers them, so
/// under a bonus on routes it may pass over a place that only the bonus makes the cheapest.
/// </summary>
/// <param name="OverloadPrice">
/// For each unit of load past the capacity in the first dimension. At <see cref="Bounds.Never"/> there may be none.
/// </param>
/// <param name="RoutePenalty">
/// For each route; negative for a bonus. A short one pays only a part, so that it gains from every stop that it gives away.
/// </param>
/// <param name="SharePerStop">One over the number of stops from which a route pays in full.</param>
/// <param name="OverloadGrowth">The share by which each unit of a route's overload raises the price of all of them.</param>
internal readonly record struct Penalties(double OverloadPrice, double RoutePenalty, double SharePerStop, double OverloadGrowth = 0)
{
    private readonly double overloadPerCost = OverloadPrice < Bounds.Never ? 1 / OverloadPrice : 0;

    public static Penalties None => new(Bounds.Never, 0, 0);

    public bool SellsOverload => overloadPerCost > 0;

    public Penalties WithoutOverload => new(Bounds.Never, RoutePenalty, SharePerStop);

    /// <summary>The penalty of a route of so many stops, with this much capacity left.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Of(double room, int size) => OnOverload(room) + OnSize(size);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double OnOverload(double room)
    {
        double overload = double.MaxNative(0, -room);
        return OverloadPrice * overload * (1 + (OverloadGrowth * overload));
    }

    /// <summary>The overload that a cost pays for.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double OverloadFor(double cost)
    {
        double atFirstPrice = cost * overloadPerCost;
        return OverloadGrowth == 0 ? atFirstPrice : atFirstPrice / (0.5 + Math.Sqrt(0.25 + (OverloadGrowth * atFirstPrice)));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double OnSize(int size)
    {
        double share = double.MinNative(1, size * SharePerStop);
        return RoutePenalty * share * (2 - share);
    }
}
