using System.Runtime.CompilerServices;
using IslandAco.Cooperation;
using IslandAco.Evaluation;
using IslandAco.Pheromones;
using IslandAco.Rules;
using IslandAco.Search;
using IslandAco.Search.Partitioning;
using IslandAco.Search.Pricing;
using IslandAco.Search.Routes;

namespace IslandAco.Colonies.Focused;

/// <summary>Builds a first plan, and then runs ants on it: to shrink the fleet, to cool it, or to recombine it with others.</summary>
internal sealed class FocusedSearch<TRules> : IFocusedSearch
    where TRules : struct, IRouteRules<TRules>
{
    /// <summary>A plan of up to this many stops is built in one go, so that even a search that is stopped at once has one.</summary>
    private const int InsertionsPerBatch = 2048;

    /// <summary>In a larger problem, or with the scheduler, so many would keep a search from stopping on time.</summary>
    private const int SlowInsertionsPerBatch = 128;

    /// <summary>Seeds come from a window that slides along the stops' spatial order, so that ants find their data in the cache.</summary>
    private const int SeedWindow = 32;
    private const int AntsPerSlide = 4;

    private const int AntsPerStopBetweenDeposits = 2;

    /// <summary>VEI stays at this point of a cooling.</summary>
    private const double VeiCooling = 0.45;

    /// <summary>
    /// Up to here a search keeps its latest plan and not its best, so that coolings from one start end in different plans.
    /// </summary>
    private const double WholeForgetsUntil = 0.45;

    /// <summary>
    /// The regions of a plan carry one cooling on from order to order, and a variant would seldom beat the plan that it starts from.
    /// So both keep their latest until they are nearly cold.
    /// </summary>
    private const double NearlyCold = 0.9;

    private readonly FocusedSettings settings;
    private readonly double spacing;
    private readonly WorkingPlan<TRules> plan;
    private readonly InsertionFinder<TRules> finder;
    private readonly AbsencePrices<TRules> prices;
    private readonly Rebuilder<TRules> rebuilder;
    private readonly Annealer<TRules> annealer;
    private readonly FleetSearch<TRules> fleetSearch;
    private readonly OverloadRelief<TRules> relief;
    private readonly ArcTrails? trails;
    private readonly IndexList unbuilt;

    // Both are null for a region, whose penalties the coordinator sets.
    private readonly PenaltyManager? penalties;
    private readonly Recombiner<TRules>? recombiner;

    /// <summary>Null unless the whole problem is small.</summary>
    private readonly Partitioner<TRules>? partitioner;

    private Role role;
    private Phase phase;
    private bool endsCold;
    private bool isSetUp;
    private long ants;
    private long lastDeposit;

    /// <param name="instance">The whole problem, or a region of it.</param>
    /// <param name="isRegion">Which of the two it is.</param>
    /// <param name="spacing">The unit of temperatures and prices.</param>
    /// <param name="colony">What outlives the search of a region.</param>
    public FocusedSearch(Instance instance, bool isRegion, double spacing, ColonyState colony)
    {
        settings = colony.Settings;
        this.spacing = spacing;
        plan = new WorkingPlan<TRules>(instance, colony.Random);
        finder = new InsertionFinder<TRules>(plan.Editor, colony.Random, settings.Kernel, settings.BlinkRate);
        trails = settings.UsesTrails ? new ArcTrails(instance, settings.Evaporation) : null;
        unbuilt = new IndexList(instance.Count);

        prices = new AbsencePrices<TRules>(plan, finder, colony.AbsencePrice, spacing);
        var ruiner = new Ruiner<TRules>(plan, finder, settings, trails, spacing);
        rebuilder = new Rebuilder<TRules>(plan, finder, prices);
        annealer = new Annealer<TRules>(plan, ruiner, rebuilder, prices) { CarriesOverloads = isRegion };
        fleetSearch = new FleetSearch<TRules>(plan, ruiner, rebuilder, prices, spacing);
        relief = new OverloadRelief<TRules>(plan, rebuilder);
        if (!isRegion)
        {
            penalties = new PenaltyManager(instance.Problem, settings.OverloadedShare, colony.Random);
            recombiner = new Recombiner<TRules>(plan, annealer, new Grafter<TRules>(plan, rebuilder, prices), penalties, spacing);
            partitioner = RoutePool.Suits(instance) ? new Partitioner<TRules>(plan) : null;
        }
    }

    public Instance Instance => plan.Instance;

    private bool IsRegion => penalties is null;

    public void Load(IReadOnlyList<PlannedRoute> routes, Penalties penalties)
    {
        plan.Load(routes, penalties);
        plan.FleetCap = int.MaxValue;
        isSetUp = false;
        unbuilt.Clear();
    }

    public void Complete()
    {
        unbuilt.Add(plan.Out.Items);

        // In spatial order, each route fills up with stops that lie together.
        unbuilt.Items.Sort();
        if (Instance.Relations is { } relations)
        {
            // They are taken from the end.
            relations.SortByDepth(unbuilt.Items);
            unbuilt.Items.Reverse();
        }
    }

    public void Begin(WorkOrder order)
    {
        isSetUp &= role == order.Role && phase == order.Phase;
        role = order.Role;
        phase = order.Phase;
        endsCold = order.Role == Role.Time && order.ProgressTo == 1;
        recombiner?.UseDonors(order.Migrants);
        bool isGuarded = order.TrailPenalty > 0 && order.Trails.Count > 0;
        annealer.Guard =
            isGuarded ? new TrailGuard(plan.State, order.Trails[0], order.TrailPenalty * spacing, order.TrailReward * spacing) : null;
    }

    [MethodImpl(Jit.Hot)]
    public int Run(int ants, double cooling)
    {
        if (unbuilt.Count > 0)
        {
            Build();

            // A small plan gets its first ants at once, however late it is.
            if (Instance.Count > SlowInsertionsPerBatch)
            {
                return 0;
            }
        }

        SetUp();
        if (role == Role.Vei)
        {
            ShrinkFleet(ants);
        }
        else if (phase == Phase.Recombining && recombiner is not null)
        {
            Recombine(ants, recombiner);
        }
        else
        {
            Cool(ants, cooling);
        }

        this.ants += ants;
        if (this.ants - lastDeposit >= AntsPerStopBetweenDeposits * Instance.Count)
        {
            lastDeposit = this.ants;
            trails?.Deposit(plan.Nodes);
        }

        return ants;
    }

    public Plan Best()
    {
        if (!IsRegion && phase != Phase.Recombining)
        {
            Standing before = plan.Kept.Standing;
            relief.Offer();
            annealer.ReviewLimitsSince(before);
        }

        if (role == Role.Time && !plan.MayOpenRoute && plan.Out.Rank == plan.Kept.Standing.OutRank)
        {
            ServeBySpareVehicles();
        }

        if (endsCold && partitioner?.Conclude() == true)
        {
            isSetUp = false;
        }

        return plan.KeptPlan();
    }

    public Plan? Relieve()
    {
        plan.Restore();
        return relief.Offer() ? plan.KeptPlan() : null;
    }

    public TrailSnapshot? TakeSnapshot() => trails?.TakeSnapshot();

    public void Dispose()
    {
        finder.Dispose();
        plan.Dispose();
    }

    private void Build()
    {
        bool isSlow = Instance.Count > InsertionsPerBatch || Instance.Features.NeedsScheduler;
        for (int i = 0; i < (isSlow ? SlowInsertionsPerBatch : InsertionsPerBatch) && unbuilt.Count > 0; i++)
        {
            plan.Settle(rebuilder.Place(unbuilt.Pop(), Bounds.Never, sparesFleet: true) == Rebuilder<TRules>.Outcome.Placed);
        }

        plan.Keep();
    }

    private void SetUp()
    {
        if (isSetUp)
        {
            return;
        }

        isSetUp = true;
        ants = AntsPerSlide * plan.Random.Next(Instance.Count);
        lastDeposit = ants;
        recombiner?.AbandonRepair();
        annealer.KeepLatest(false);
        prices.Unlock();
        plan.Restore();
        if (!IsRegion)
        {
            plan.State.SetPenalties(Penalties.None);
        }

        if (role == Role.Vei)
        {
            fleetSearch.Restart();
            return;
        }

        annealer.ReviewLimits();
        RouteState state = plan.State;
        double bonuses = ProblemIndex.Of(Instance.Problem).Weights.VehicleBonus * state.UsedRoutes;
        penalties?.Start(state.Cost + bonuses, state.UsedRoutes, state.LeastOverhead(), isComplete: plan.Out.Count == 0);
    }

    [MethodImpl(Jit.Hot)]
    private void ShrinkFleet(int count)
    {
        double temperature = spacing * settings.TemperatureAt(VeiCooling);
        for (int i = 0; i < count; i++)
        {
            fleetSearch.RunAnt(Thresholds.Draw(plan.Random, temperature));
        }
    }

    [MethodImpl(Jit.Hot)]
    private void Recombine(int count, Recombiner<TRules> with)
    {
        double temperature = spacing * settings.LastTemperature;
        for (int i = 0; i < count; i++)
        {
            with.RunAnt(temperature);
            partitioner?.Observe();
        }
    }

    [MethodImpl(Jit.Hot)]
    private void Cool(int count, double cooling)
    {
        RouteState state = plan.State;
        if (penalties is not null)
        {
            state.SetPenalties(penalties.ForCooling(cooling, state.UsedRoutes, state.OverloadedRoutes));
        }

        prices.Reach(cooling);
        annealer.KeepLatest(cooling < (IsRegion || phase == Phase.Varying ? NearlyCold : WholeForgetsUntil));
        double temperature = spacing * settings.TemperatureAt(cooling);
        for (long ant = ants; ant < ants + count; ant++)
        {
            int seed = (int)(((ant / AntsPerSlide) + plan.Random.Next(SeedWindow)) % Instance.Count);
            annealer.RunAnt(seed, temperature);
            partitioner?.Observe();
        }
    }

    /// <summary>Serving a stop outranks saving a vehicle, and no ant may open a route once the fleet is capped.</summary>
    private void ServeBySpareVehicles()
    {
        for (int i = plan.Out.Count - 1; i >= 0 && plan.State.UsedRoutes < plan.State.RouteLimit; i--)
        {
            int stop = plan.Out.Items[i];
            double cost = Bounds.Never;
            int type = plan.Stops[stop].Rank > 0 ? finder.NewRoute(stop, ref cost) : -1;
            if (type >= 0 && plan.Settle(plan.OpenRoute(type, stop)))
            {
                annealer.KeepIfGood();
            }
        }
    }
}
