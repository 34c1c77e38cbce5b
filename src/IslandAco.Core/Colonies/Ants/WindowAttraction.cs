using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using IslandAco.Colonies.Flat;

namespace IslandAco.Colonies.Ants;

/// <summary>
/// The visibility of Gambardella et al.: η = 1 / max(1, time until service × time until closing − favour).
/// A stop's favour is IN, the number of ants that left it out, in MACS, and IN³ in Favaretto et al. (eq. 15).
/// </summary>
internal readonly struct WindowAttraction(FlatProblem flat, double beta, double[] favour) : IAttraction
{
    private readonly double[] open = flat.Open;
    private readonly double[] closing = flat.Closing;
    private readonly Power power = new(beta);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector256<double> Weigh<TNodes>(TNodes nodes, in Departure departure, Vector256<double> travel)
        where TNodes : struct, INodeBlock
    {
        Vector256<double> untilService = Vector256.MaxNative(travel, departure.Until(nodes, open));
        Vector256<double> remoteness = (untilService * departure.Until(nodes, closing)) - nodes.Read(favour);
        return Roulette.Tame(departure.TrailsTo(nodes) / power.Raise(Vector256.MaxNative(remoteness, Vector256<double>.One)));
    }
}
