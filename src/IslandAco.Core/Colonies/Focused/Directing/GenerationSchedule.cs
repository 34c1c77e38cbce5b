using IslandAco.Search;

namespace IslandAco.Colonies.Focused.Directing;

/// <summary>How a generation spends its part of the job. Plans are cooled in waves, several side by side, and then recombined.</summary>
/// <param name="Start">The share of the job at which it begins.</param>
/// <param name="ColdAt">When the last wave ends and recombination begins.</param>
/// <param name="End">When the next generation begins.</param>
/// <param name="Waves">The coolings that follow one another.</param>
/// <param name="TeamSize">The most islands that share one plan by regions.</param>
/// <param name="FirstCooling">Where a cooling starts: a short one cannot afford much heat, and a small problem needs little.</param>
internal sealed record GenerationSchedule(double Start, double ColdAt, double End, int Waves, int TeamSize, double FirstCooling)
{
    // The numbers below were tuned at this size, and the ants that a stop needs grow with this power of the size.
    private const double TunedStops = 1000;
    private const double SizePower = 1.3;
    private const int SmallestSize = 50;

    /// <summary>Ants for each stop beyond which two coolings beat one of twice the length, even without recombination.</summary>
    private const double AmpleAntsPerStop = 14_000;

    // A population of p plans pays from p squared times this many ants for each stop, on routes of this length.
    // Longer routes need fewer, by this power: they cool into poorer plans, and their grafts gain more.
    private const double ShortRouteAnts = 800;
    private const double ShortRouteStops = 10;
    private const double RouteLengthPower = 2;
    private const double MostCountedRouteStops = 50;

    /// <summary>With fewer ants than this for each stop and plan, the plans are too poor to be worth recombining.</summary>
    private const double LeastAntsPerStop = 200;

    /// <summary>With fewer routes a graft replaces most of the plan.</summary>
    private const int FewestRoutesToRecombine = 3;

    /// <summary>A budget for more plans than this goes to several generations.</summary>
    private const int MostPlans = 24;

    /// <summary>Regions of this many routes cool as well as the whole plan does.</summary>
    private const double RoutesPerFreeRegion = 24;

    // Recombination's share of a generation: for one plan, what each doubling of the plans adds, and the most.
    private const double LeastRecombination = 0.1;
    private const double RecombinationPerDoubling = 0.12;
    private const double MostRecombination = 0.55;

    /// <summary>Each barren generation halves that share, this many times at most.</summary>
    private const int MostHalvings = 2;

    /// <summary>Orders do not end with the waves, so a wave of fewer would vary much in length.</summary>
    private const int FewestOrdersPerWave = 2;

    /// <summary>A generation of fewer orders would leave none for recombination.</summary>
    private const int FewestOrders = 6;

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

    /// <summary>Coolings that start within this much of each other give plans of the same quality.</summary>
    private const double SimilarHeat = 0.2;

    private double WaveLength => (ColdAt - Start) / Waves;

    public static GenerationSchedule Plan(Outlook outlook)
    {
        double rest = 1 - outlook.Start;
        double orders = rest / Math.Max(1e-9, outlook.OrderShare);
        double allPlans = PlansWorthCooling(outlook);
        double mostGenerations = Math.Max(1, Math.Floor(orders / FewestOrders));
        double generations = Math.Clamp(Math.Round(allPlans / Math.Max(MostPlans, outlook.Islands)), 1, mostGenerations);
        double plans = allPlans / generations;

        int teamSize = TeamSizeFor(plans, outlook);
        int teams = (outlook.Islands + teamSize - 1) / teamSize;
        double mostWaves = Math.Max(1, Math.Floor(orders / generations * (1 - MostRecombination) / FewestOrdersPerWave));
        int waves = (int)Math.Clamp(Math.Round(plans / teams), 1, mostWaves);

        double length = rest / generations;
        double cooling = 1 - RecombinationShare(teams * waves, outlook);
        double end = generations == 1 ? 1 : outlook.Start + length;
        double first = FirstCoolingFor(outlook.AntsPerStop * cooling / generations, teams * waves, outlook.Stops);
        return new GenerationSchedule(outlook.Start, outlook.Start + (length * cooling), end, waves, teamSize, first);
    }

    /// <summary>Whether another differs too little to be worth the coolings that a change to it would lose.</summary>
    public bool Resembles(GenerationSchedule other) =>
        (Waves, TeamSize, End) == (other.Waves, other.TeamSize, other.End) && Math.Abs(FirstCooling - other.FirstCooling) < SimilarHeat;

    /// <summary>The wave that runs at a share of the job; <see cref="Waves"/> once recombination has begun.</summary>
    public int WaveAt(double progress)
    {
        bool recombines = progress >= ColdAt && ColdAt < End;
        return recombines ? Waves : Math.Clamp((int)((progress - Start) / WaveLength), 0, Waves - 1);
    }

    /// <summary>The part of a wave's cooling that an order covers. Its first order starts the cooling, and its last ends it.</summary>
    public (double From, double To) CoolingOf(int wave, double orderFrom, double orderTo)
    {
        double waveStart = Start + (wave * WaveLength);
        double halfOrder = (orderTo - orderFrom) / 2;
        double from = orderFrom - halfOrder < waveStart ? 0 : (orderFrom - waveStart) / WaveLength;
        double to = orderTo + halfOrder >= waveStart + WaveLength ? 1 : (orderTo - waveStart) / WaveLength;
        return (double.Lerp(FirstCooling, 1, Math.Min(from, 1)), double.Lerp(FirstCooling, 1, Math.Max(to, 0)));
    }

    /// <summary>The share of the recombination that is done.</summary>
    public double RecombinationAt(double progress) => Math.Clamp((progress - ColdAt) / (End - ColdAt), 0, 1);

    private static double PlansWorthCooling(Outlook outlook)
    {
        double size = Math.Pow(Math.Max(outlook.Stops, SmallestSize) / TunedStops, SizePower);
        double restarts = outlook.AntsPerStop / (AmpleAntsPerStop * size);

        // Two large plans of long routes hardly share a route, so grafts gain less than a longer cooling.
        bool differTooMuch = Scale.IsLarge(outlook.Stops) && Scale.AreLongRoutes(outlook.Stops, outlook.Routes);
        if (!outlook.MayRecombine || outlook.Routes < FewestRoutesToRecombine || differTooMuch)
        {
            return Math.Max(1, restarts);
        }

        double routeStops = Math.Clamp((double)outlook.Stops / outlook.Routes, ShortRouteStops, MostCountedRouteStops);
        double need = ShortRouteAnts * size * Math.Pow(ShortRouteStops / routeStops, RouteLengthPower);
        double recombined = Math.Min(Math.Sqrt(outlook.AntsPerStop / need), outlook.AntsPerStop / LeastAntsPerStop);
        return Math.Max(1, Math.Max(restarts, recombined));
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
        if (!outlook.MayRecombine || (plans == 1 && !outlook.HasDonors))
        {
            return 0;
        }

        double share = Math.Min(MostRecombination, LeastRecombination + (RecombinationPerDoubling * Math.Log2(plans)));
        int halvings = outlook.Routes < FewestRoutesToRecombine ? MostHalvings : Math.Min(MostHalvings, outlook.BarrenGenerations);
        return share / (1 << halvings);
    }

    private static double FirstCoolingFor(double antsPerStop, int plans, int stops)
    {
        double forOnePlan = Math.Min(MostSkippedInPopulation, SkippedForHaste(antsPerStop / plans));
        double forHaste = Math.Max(forOnePlan, SkippedForHaste(antsPerStop));
        double forSize = Math.Min(MostSkippedForSize, SkippedPerSmallness * Math.Log(TunedStops / Math.Max(1, stops)));
        return Math.Clamp(Math.Max(forHaste, forSize), 0, MostSkipped);
    }

    private static double SkippedForHaste(double antsPerStop) => SkippedPerHaste * Math.Log(AntsForFullHeat / (1e-9 + antsPerStop));
}
