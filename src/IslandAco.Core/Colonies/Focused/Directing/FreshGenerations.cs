using static IslandAco.Colonies.Focused.Directing.GenerationSchedule;

namespace IslandAco.Colonies.Focused.Directing;

/// <summary>Schedules the generations whose plans are cooled from such heat that they owe nothing to each other.</summary>
internal static class FreshGenerations
{
    /// <summary>Regions of this many routes cool as well as the whole plan does.</summary>
    private const double RoutesPerFreeRegion = 24;

    // Recombination's share of a generation: for one plan, what each doubling of the plans adds, and the most.
    private const double LeastRecombination = 0.1;
    private const double RecombinationPerDoubling = 0.12;
    private const double MostRecombination = 0.55;

    /// <summary>Each barren generation halves that share, this many times at most.</summary>
    private const int MostHalvings = 2;

    // A cooling skips its hottest part if it has fewer ants for each stop than this, or if the problem is small,
    // by so much for each factor of e, and by so much at most.
    private const double AntsForFullHeat = 1000;
    private const double SkippedPerHaste = 0.15;
    private const double SkippedPerSmallness = 0.1;
    private const double MostSkippedForSize = 0.25;
    private const double MostSkipped = 0.8;

    /// <summary>
    /// The plans of a population start hot even if each has few ants, or they would all keep the shape of the plan they start from.
    /// </summary>
    private const double MostSkippedInPopulation = 0.12;

    public static GenerationSchedule Next(Outlook outlook)
    {
        double allPlans = PopulationSize.PlansWorthCooling(outlook);
        double mostGenerations = Math.Max(1, Math.Floor(outlook.Orders / FewestOrders));
        double generations = Math.Clamp(Math.Round(allPlans / Math.Max(MostPlans, outlook.Islands)), 1, mostGenerations);
        double plans = allPlans / generations;

        int teamSize = TeamSizeFor(plans, outlook);
        int teams = (outlook.Islands + teamSize - 1) / teamSize;
        int waves = PopulationSize.WavesFor(plans, teams, outlook.Orders / generations * (1 - MostRecombination));

        double length = (outlook.End - outlook.Start) / generations;
        double cooling = 1 - RecombinationShare(teams * waves, outlook);
        double end = generations == 1 ? outlook.End : outlook.Start + length;
        double first = FirstCoolingFor(outlook.AntsPerStop * cooling / generations, teams * waves, outlook.Stops);
        return new GenerationSchedule(outlook.Start, outlook.Start + (length * cooling), end, waves, teamSize, first);
    }

    /// <summary>
    /// Islands beyond the plans share them. Small regions cool badly, so past the free ones the rest go half to more plans.
    /// </summary>
    private static int TeamSizeFor(double plans, Outlook outlook)
    {
        double wanted = outlook.Islands / plans;
        double free = Math.Max(1, outlook.Routes / RoutesPerFreeRegion);
        double size = wanted <= free ? wanted : Math.Sqrt(wanted * free);
        int teams = (int)Math.Clamp(Math.Round(outlook.Islands / size), 1, outlook.Islands);
        return Math.Min(outlook.LargestTeam, (outlook.Islands + teams - 1) / teams);
    }

    private static double RecombinationShare(int plans, Outlook outlook)
    {
        if (!outlook.MayRecombine || (plans == 1 && !outlook.HasElite && !outlook.HasOtherColonies))
        {
            return 0;
        }

        double share = Math.Min(MostRecombination, LeastRecombination + (RecombinationPerDoubling * Math.Log2(plans)));
        int halvings = outlook.HasFewRoutes ? MostHalvings : Math.Min(MostHalvings, outlook.BarrenGenerations);
        return share / (1 << halvings);
    }

    private static double FirstCoolingFor(double antsPerStop, int plans, int stops)
    {
        double forOnePlan = Math.Min(MostSkippedInPopulation, SkippedForHaste(antsPerStop / plans));
        double forHaste = Math.Max(forOnePlan, SkippedForHaste(antsPerStop));
        double forSize = Math.Min(MostSkippedForSize, SkippedPerSmallness * Math.Log(Outlook.TunedStops / Math.Max(1, stops)));
        return Math.Clamp(Math.Max(forHaste, forSize), 0, MostSkipped);
    }

    private static double SkippedForHaste(double antsPerStop) => SkippedPerHaste * Math.Log(AntsForFullHeat / (1e-9 + antsPerStop));
}
