using System.Runtime.CompilerServices;

namespace IslandAco.Colonies.Focused;

/// <summary>Simulated annealing's acceptance rule, drawn before the ant starts so that it can give up early.</summary>
internal static class Thresholds
{
    private const int Count = 1024;

    private static readonly double[] Exponentials = [.. Enumerable.Range(0, Count).Select(i => -Math.Log((i + 0.5) / Count))];

    /// <summary>The rise in cost that the next ant may make.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Draw(RandomStream random, double temperature) => temperature * Exponentials[random.Next(Count)];
}
