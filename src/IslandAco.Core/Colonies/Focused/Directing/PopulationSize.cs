using IslandAco.Search;

namespace IslandAco.Colonies.Focused.Directing;

/// <summary>How many plans a budget pays for, and in how many waves the islands cool them.</summary>
internal static class PopulationSize
{
    /// <summary>Ants for each stop beyond which two coolings beat one of twice the length, even without recombination.</summary>
    private const double AmpleAntsPerStop = 14_000;

    // A population of p plans pays from p squared times this many ants for each stop, on short routes.
    // Longer routes need fewer, by this power: they cool into poorer plans, and their grafts gain more.
    private const double ShortRouteAnts = 800;
    private const double RouteLengthPower = 2;

    /// <summary>With fewer ants than this for each stop and plan, the plans are too poor to be worth recombining.</summary>
    private const double LeastAntsPerStop = 200;

    /// <summary>Orders do not end with the waves, so a wave of fewer would vary much in length.</summary>
    private const int FewestOrdersPerWave = 2;

    public static double PlansWorthCooling(Outlook outlook)
    {
        double restarts = outlook.AntsPerStop / (AmpleAntsPerStop * outlook.SizeFactor);

        // Two large plans of long routes hardly share a route, so grafts gain less than a longer cooling.
        bool differTooMuch = Scale.IsLarge(outlook.Stops) && Scale.AreLongRoutes(outlook.Stops, outlook.Routes);
        if (!outlook.MayRecombine || outlook.HasFewRoutes || differTooMuch)
        {
            return Math.Max(1, restarts);
        }

        double need = ShortRouteAnts * outlook.SizeFactor / Math.Pow(outlook.RouteFactor, RouteLengthPower);
        double recombined = Math.Min(Math.Sqrt(outlook.AntsPerStop / need), outlook.AntsPerStop / LeastAntsPerStop);
        return Math.Max(1, Math.Max(restarts, recombined));
    }

    /// <summary>The waves in which some teams cool these plans, if each island has this many orders for that.</summary>
    public static int WavesFor(double plans, int teams, double orders)
    {
        double mostWaves = Math.Max(1, Math.Floor(orders / FewestOrdersPerWave));
        return (int)Math.Clamp(Math.Round(plans / teams), 1, mostWaves);
    }
}
