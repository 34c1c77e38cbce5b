using IslandAco.Cooperation;
using IslandAco.Search;
using static IslandAco.Colonies.Focused.Directing.GenerationSchedule;

namespace IslandAco.Colonies.Focused.Directing;

/// <summary>
/// Schedules the last generations of an ample budget, which cool the best plan again from mild heat. Such variants differ from it in
/// many small parts, so grafts can take the better ones. Between fresh plans, most differences are too entangled for that.
/// </summary>
internal static class VariantGenerations
{
    // Fresh plans get at least this share of the time, and this many ants for each stop.
    // Longer routes need more, by this power, since a larger population of fresh plans still pays there.
    private const double LeastFreshShare = 0.45;
    private const double FreshAntsPerStop = 3000;
    private const double RouteLengthPower = 1.5;

    /// <summary>If fresh plans have converged by this share of their time, more of them would get too little.</summary>
    private const double EarlyEnd = 0.7;

    // A generation of variants gets at least this share of the job, and this many ants for each stop.
    private const double LeastShare = 0.13;
    private const double LeastAntsPerStop = 1000;

    private const int FewestVariants = 4;
    private const double CoolingShare = 0.6;

    // Where a variant's cooling starts, how much earlier after each barren generation, and the earliest.
    private const double FirstCooling = 0.5;
    private const double EarlierIfBarren = 0.1;
    private const double EarliestCooling = 0.2;

    /// <summary>A generation of variants if one is due. Otherwise one of fresh plans, which ends in time for the variants.</summary>
    public static GenerationSchedule NextOrFresh(Outlook outlook)
    {
        if (!Suit(outlook))
        {
            return FreshGenerations.Next(outlook);
        }

        double endOfFresh = EndOfFresh(outlook);
        bool areDue = outlook.HasElite && outlook.Start >= EarlyEnd * endOfFresh;
        return areDue ? Next(outlook) : FreshGenerations.Next(outlook with { End = endOfFresh });
    }

    /// <summary>The share of the job at which fresh generations give way to variants; 1 if there is no room for those.</summary>
    public static double EndOfFresh(Outlook outlook)
    {
        double from = outlook.HasElite ? 0 : outlook.Start;
        double freshAnts = FreshAntsPerStop * Math.Pow(outlook.RouteFactor, RouteLengthPower);
        double fresh = Math.Max(LeastFreshShare * (1 - from), ShareFor(freshAnts, outlook));
        return from + fresh + LeastLength(outlook) <= 1 ? from + fresh : 1;
    }

    public static GenerationSchedule Next(Outlook outlook)
    {
        double generations = Math.Max(1, Math.Floor((1 - outlook.Start) / LeastLength(outlook)));
        double end = generations == 1 ? 1 : double.Lerp(outlook.Start, 1, 1 / generations);
        Outlook own = outlook with { End = end };

        double variants = Math.Clamp(PopulationSize.PlansWorthCooling(own), FewestVariants, MostPlans);
        int waves = PopulationSize.WavesFor(variants, outlook.Islands, own.Orders * CoolingShare);

        double first = Math.Max(EarliestCooling, FirstCooling - (EarlierIfBarren * outlook.BarrenGenerations));
        double coldAt = double.Lerp(outlook.Start, end, CoolingShare);
        return new GenerationSchedule(outlook.Start, coldAt, end, waves, TeamSize: 1, first) { Phase = Phase.Varying };
    }

    /// <summary>A small problem has time for many fresh generations, and a large one hardly for one.</summary>
    private static bool Suit(Outlook outlook) =>
        outlook.MayRecombine && !outlook.HasFewRoutes && !Scale.IsSmall(outlook.Stops) && !Scale.IsLarge(outlook.Stops);

    private static double LeastLength(Outlook outlook) =>
        Math.Max(Math.Max(LeastShare, FewestOrders * outlook.OrderShare), ShareFor(LeastAntsPerStop, outlook));

    /// <summary>The share of the job that gives each stop as much work as these ants do at the tuned size.</summary>
    private static double ShareFor(double antsPerStop, Outlook outlook) =>
        antsPerStop * outlook.SizeFactor / Math.Max(1e-9, (outlook with { Start = 0, End = 1 }).AntsPerStop);
}
