using System.Runtime.CompilerServices;

namespace IslandAco;

internal static class Jit
{
    /// <summary>Optimised from the first call. Left to tiered compilation, ants run at a tenth of their speed for a second.</summary>
    public const MethodImplOptions Hot = MethodImplOptions.AggressiveOptimization;
}
