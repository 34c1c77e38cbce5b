using IslandAco.Cooperation;
using IslandAco.Evaluation;
using IslandAco.Search;

namespace IslandAco.Colonies.Focused.Directing;

/// <summary>
/// Lends the regions of one plan to a team of islands, after Reimann et al.'s D-Ants, and joins what comes back. The plan is cut afresh
/// for each sweep, in which every region is dealt once. Overloads last from sweep to sweep, under one price for the whole plan.
/// </summary>
internal sealed class RegionDealer
{
    /// <summary>A large plan is cut into regions of about this many stops, unless that gives them too few routes.</summary>
    private const int UsualStops = 400;
    private const int UsualRoutes = 12;
    private const int FewestStops = 50;
    private const int FewestRoutes = 4;

    /// <summary>The sweeps that a cooling needs at least.</summary>
    private const int Sweeps = 30;

    /// <summary>
    /// The price of overloads moves once a sweep. With fewer sweeps it lags so far that overloads do more harm than good,
    /// unless routes are long: those are so full that they can hardly trade stops without.
    /// </summary>
    private const int SweepsForOverloads = 50;

    /// <summary>
    /// The share of an order's time for which islands wait for the rest of their team, so that the next cut can move every border.
    /// </summary>
    private const double WaitingShare = 0.3;

    private readonly FocusedJob job;
    private readonly SharedPlan plan;
    private readonly RegionCutter cutter;
    private readonly PenaltyManager penaltyManager;
    private readonly Queue<Region> undealt = [];
    private readonly Dictionary<int, Loan> loans = [];
    private int plannedTeam;
    private Penalties penalties = Penalties.None;
    private int regionsPerOrder;
    private bool allowsOverloads;

    /// <summary>The valid routes of the regions returned in this sweep; null once they can no longer make up a whole plan.</summary>
    private List<PlannedRoute>? validRoutes;

    /// <summary>The stops returned since the plan was last submitted.</summary>
    private int returnedStops;

    public RegionDealer(FocusedJob job, ScoredPlan start, int plannedTeam)
    {
        this.job = job;
        this.plannedTeam = plannedTeam;
        plan = new SharedPlan(job.Problem, job.Map, start.Plan);
        cutter = new RegionCutter(job.Problem, job.Map, job.Random);
        penaltyManager = new PenaltyManager(job.Problem, job.Settings.OverloadedShare, job.Random);
        penaltyManager.Start(start.Score.Cost, plan.UsedRoutes, plan.LeastOverhead(), isComplete: plan.FreeStops.Count == 0);
    }

    public bool HasLoans => loans.Count > 0;

    /// <summary>The most islands that can share a plan.</summary>
    public static int LargestTeam(Plan plan) =>
        Math.Max(1, Math.Min(StopCount(plan.Routes) / FewestStops, plan.Routes.Count / FewestRoutes));

    public static bool IsTooLargeForOne(Plan plan) => Scale.IsLarge(StopCount(plan.Routes)) && plan.Routes.Count >= 2 * FewestRoutes;

    /// <summary>Adds regions to the orders of the team's idle islands. It leaves out those that should wait.</summary>
    public IReadOnlyList<WorkOrder> Deal(IReadOnlyList<WorkOrder> idle, int team, double now)
    {
        List<WorkOrder> orders = [];
        double? seconds = idle[0].Seconds;
        bool isTimed = idle[0].Ants is null;
        double wait = isTimed ? WaitingShare * seconds.GetValueOrDefault() : 0;
        foreach (WorkOrder order in idle)
        {
            if (undealt.Count == 0 && !HasLoans)
            {
                // In a timed job the islands come to a new plan one by one.
                StartSweep(order, isTimed ? Math.Max(team, plannedTeam) : team);
                plannedTeam = 0;
            }
            else if (undealt.Count == 0 && !loans.Values.Any(loan => Math.Abs(loan.Due - now) < wait))
            {
                CutAroundLoans(order, idle.Count - orders.Count);

                // It ends together with the others, so that the next sweep is a whole one.
                double left = loans.Values.Max(loan => loan.Due) - now;
                seconds = isTimed && left > wait ? Math.Min(left, order.Seconds.GetValueOrDefault()) : seconds;
            }

            if (undealt.Count == 0)
            {
                break;
            }

            Region[] regions = [.. Enumerable.Range(0, Math.Min(regionsPerOrder, undealt.Count)).Select(_ => undealt.Dequeue())];
            loans[order.Island] = new Loan(regions, now + seconds.GetValueOrDefault());
            orders.Add(order with { Regions = regions, Penalties = penalties, Seconds = seconds });
        }

        return orders;
    }

    /// <summary>Joins an island's results to the plan. About once a sweep that gives a valid plan, which is submitted.</summary>
    public ScoredPlan? Return(int island, IReadOnlyList<RegionResult> results)
    {
        if (!loans.Remove(island, out Loan? loan))
        {
            return null;
        }

        foreach ((int position, Region region) in loan.Regions.Index())
        {
            Join(region, results.Count == loan.Regions.Length ? results[position] : null);
        }

        bool endsSweep = undealt.Count == 0 && !HasLoans;
        if (endsSweep && plan.OverloadedRoutes > 0 && validRoutes is not null)
        {
            return job.Board.Submit(new Plan(validRoutes));
        }

        return endsSweep || returnedStops >= plan.ServedStops ? Submit() : null;
    }

    /// <summary>Ends a loan and leaves its routes as they were.</summary>
    public void Recall(int island)
    {
        if (loans.Remove(island, out Loan? loan))
        {
            Array.ForEach(loan.Regions, plan.Recall);
            validRoutes = null;
        }
    }

    /// <summary>Submits the plan as it stands; null if it has overloads, or has not changed since it was last submitted.</summary>
    public ScoredPlan? Submit()
    {
        if (plan.OverloadedRoutes > 0 || returnedStops == 0)
        {
            return null;
        }

        returnedStops = 0;
        return job.Board.Submit(plan.ToPlan());
    }

    private static int StopCount(IEnumerable<PlannedRoute> routes) => routes.Sum(route => route.Stops.Count);

    private double UsualSize() => Math.Max(UsualStops, (double)UsualRoutes * plan.ServedStops / Math.Max(1, plan.UsedRoutes));

    /// <summary>Cuts as many regions as let every island have the same number of orders, and those the same number of regions.</summary>
    private void StartSweep(WorkOrder order, int team)
    {
        double perIsland = Math.Max(1, plan.ServedStops / UsualSize() / team);
        double ordersPerCooling = 1 / Math.Max(1e-9, order.ProgressTo - order.ProgressFrom);
        int orders = (int)Math.Clamp(Math.Round(ordersPerCooling / Sweeps), 1, Math.Round(perIsland));
        bool hasLongRoutes = Scale.AreLongRoutes(plan.ServedStops, plan.UsedRoutes);
        allowsOverloads = plan.OverloadedRoutes > 0 || hasLongRoutes || ordersPerCooling / orders >= SweepsForOverloads;
        regionsPerOrder = (int)Math.Round(perIsland / orders);
        validRoutes = [];
        Offer(cutter.Cut(plan, team * orders * regionsPerOrder), order);
    }

    /// <summary>Cuts one order's worth for each idle island from the routes that are not on loan.</summary>
    private void CutAroundLoans(WorkOrder order, int idle)
    {
        int wanted = idle * regionsPerOrder;
        int usual = (int)(plan.FreeRoutes.Sum(placed => placed.Route.Stops.Count) / UsualSize());
        Region[] regions = cutter.Cut(plan, Math.Max(wanted, usual));
        if (regions.Length > 0)
        {
            validRoutes = null;
            Offer(regions.Take(wanted), order);
        }
    }

    private void Offer(IEnumerable<Region> regions, WorkOrder order)
    {
        penalties = penaltyManager.ForCooling(order.ProgressFrom, plan.UsedRoutes, plan.OverloadedRoutes);
        penalties = allowsOverloads ? penalties : penalties.WithoutOverload;
        foreach (Region region in regions)
        {
            plan.Lend(region);
            undealt.Enqueue(region);
        }
    }

    private void Join(Region region, RegionResult? result)
    {
        plan.Recall(region);
        if (result is null || !plan.Replace(region, result.Latest))
        {
            job.Board.Refuse();
            validRoutes = null;
            return;
        }

        returnedStops += StopCount(region.Routes);
        if ((plan.HasOverloadIn(region) ? result.Relieved : result.Latest) is { } valid)
        {
            validRoutes?.AddRange(valid.Routes);
        }
        else
        {
            validRoutes = null;
        }
    }

    /// <summary>The regions that an island has, and when its report is expected.</summary>
    private sealed record Loan(Region[] Regions, double Due);
}
