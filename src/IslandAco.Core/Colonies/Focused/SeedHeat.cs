using System.Runtime.CompilerServices;
using IslandAco.Search.Routes;

namespace IslandAco.Colonies.Focused;

/// <summary>
/// Scales an ant's temperature by its seed's distance from the depot. Nearly every route passes the stops that are near, so there is
/// most to try there, and far stops should settle first.
/// </summary>
internal sealed class SeedHeat
{
    private const double AtDepot = 1.5;
    private const double Least = 0.4;

    private readonly double[] factors;

    public SeedHeat(Instance instance)
    {
        double[] trips = Array.ConvertAll(instance.Rows.Probes, probe => (double)probe.CostFromStart);
        double mean = trips.DefaultIfEmpty().Average();
        factors = Array.ConvertAll(trips, trip => mean > 0 ? Math.Max(Least, double.Lerp(AtDepot, 1, trip / mean)) : 1);
    }

    /// <summary>1 at the mean distance.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Of(int seed) => factors.At(seed);
}
