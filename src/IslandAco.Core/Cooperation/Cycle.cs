namespace IslandAco.Cooperation;

/// <summary>One cooling of every lineage and the route exchange that follows it, in shares of the job.</summary>
/// <param name="Start">When it begins.</param>
/// <param name="ColdAt">When cooling ends and route exchange begins.</param>
/// <param name="End">When the next begins.</param>
/// <param name="FirstCooling">Where the cooling starts: a short one cannot afford much heat, and a small problem needs little.</param>
/// <param name="TeamSize">The most islands that share one plan by regions.</param>
internal sealed record Cycle(double Start, double ColdAt, double End, double FirstCooling, int TeamSize)
{
    /// <summary>Ants for each stop beyond which several coolings and their route exchange beat a longer one, at 100 stops.</summary>
    private const double AmpleAntsPerStop = 700;
    private const double AmplePower = 1.3;

    /// <summary>With fewer ants for each stop, at 1,000 stops, islands do better to share one plan by regions than to cool their own.</summary>
    private const double LeastAntsPerStop = 200;

    /// <summary>The share of a cycle for route exchange between two lineages, and what each doubling of them adds.</summary>
    private const double ExchangeShare = 0.15;
    private const double ExchangeSharePerDoubling = 0.05;
    private const double MostExchangeShare = 0.4;

    /// <summary>A cycle of fewer orders would end before it is cold, or leave no order for route exchange.</summary>
    private const int FewestOrders = 6;

    /// <summary>Plans the next cycle.</summary>
    /// <param name="order">The order with which it starts.</param>
    /// <param name="stops">The size of the problem.</param>
    /// <param name="antsPerIsland">The ants of one island in the whole job.</param>
    /// <param name="islands">The islands at work.</param>
    /// <param name="largestTeam">The most regions that the plan divides into.</param>
    /// <param name="exchanges">Whether route exchange is on.</param>
    /// <param name="hasDonors">Whether there are donors from earlier cycles or other colonies.</param>
    public static Cycle Plan(WorkOrder order, int stops, double antsPerIsland, int islands, int largestTeam, bool exchanges, bool hasDonors)
    {
        double start = order.ProgressFrom;
        double antsPerStop = antsPerIsland * (1 - start) / stops;
        double coolings = antsPerStop * islands / (AmpleAntsPerStop * Math.Pow(Math.Max(stops, 50) / 100.0, AmplePower));
        bool shares = stops > RegionDealer.LargestWhole || antsPerStop < LeastAntsPerStop * Math.Pow(stops / 1000.0, 2);
        int lineages = (int)Math.Clamp(shares ? Math.Round(coolings) : islands, Math.Ceiling((double)islands / largestTeam), islands);
        int teamSize = (islands + lineages - 1) / lineages;
        double mostCycles = (1 - start) / (FewestOrders * Math.Max(1e-9, order.ProgressTo - start));
        double cycles = Math.Max(1, Math.Round(Math.Min(coolings / lineages, mostCycles)));
        double length = (1 - start) / cycles;
        double exchange = exchanges && (lineages > 1 || hasDonors)
            ? Math.Clamp(ExchangeShare + (ExchangeSharePerDoubling * Math.Log2(lineages / 2.0)), ExchangeShare, MostExchangeShare)
            : 0;
        double forHaste = 0.15 * Math.Log(1000 / (1e-9 + (antsPerStop * teamSize / cycles)));
        double forSize = Math.Min(0.25, 0.1 * Math.Log(1000.0 / stops));
        double firstCooling = Math.Clamp(Math.Max(forHaste, forSize), 0, 0.8);
        return new Cycle(start, start + (length * (1 - exchange)), cycles == 1 ? double.PositiveInfinity : start + length, firstCooling, teamSize);
    }

    /// <summary>From <see cref="FirstCooling"/> up to 1, which stands for route exchange.</summary>
    public double CoolingAt(double progress) => progress >= ColdAt ? 1 : double.Lerp(FirstCooling, 1, Math.Max(0, progress - Start) / (ColdAt - Start));
}
