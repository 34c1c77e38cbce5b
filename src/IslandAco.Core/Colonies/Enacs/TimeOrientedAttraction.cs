using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using IslandAco.Colonies.Ants;
using IslandAco.Colonies.Flat;

namespace IslandAco.Colonies.Enacs;

/// <summary>
/// The paper names its visibility's ingredients but not the formula. This is their weighted sum, as in
/// Solomon's time-oriented nearest neighbour: 1 / η = travel + w · waiting + u · the time from arrival to closing.
/// </summary>
internal readonly struct TimeOrientedAttraction(FlatProblem flat, EnacsSettings settings) : IAttraction
{
    private readonly double[] open = flat.Open;
    private readonly double[] closing = flat.Closing;
    private readonly double tiny = flat.TinyTime;
    private readonly double waitingWeight = settings.WaitingWeight;

    // Without windows nothing is urgent, and a far horizon would only drown the distances.
    private readonly double urgencyWeight = flat.HasWindows ? settings.UrgencyWeight : 0;
    private readonly Power power = new(settings.Beta);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector256<double> Weigh<TNodes>(TNodes nodes, in Departure departure, Vector256<double> travel)
        where TNodes : struct, INodeBlock
    {
        Vector256<double> waiting = Vector256.MaxNative(departure.Until(nodes, open) - travel, Vector256<double>.Zero);
        Vector256<double> remoteness = travel + (waiting * waitingWeight) + ((departure.Until(nodes, closing) - travel) * urgencyWeight);
        return Roulette.Tame(departure.TrailsTo(nodes) / power.Raise(Vector256.MaxNative(remoteness, Vector256.Create(tiny))));
    }
}
