using System.Runtime.CompilerServices;
using IslandAco.Cooperation;
using IslandAco.Pheromones;
using IslandAco.Search;
using IslandAco.Search.Compiling;
using IslandAco.Search.Rules;

namespace IslandAco.Colonies.Focused;

/// <summary>Builds a first plan, and then runs ants on it: VEI's, TIME's as it cools, or those that heal grafts once it is cold.</summary>
internal sealed class FocusedSearch<TRules> : IFocusedSearch
    where TRules : struct, IRouteRules<TRules>
{
    private const int InsertionsPerBatch = 2048;

    /// <summary>Seeds come from a window that slides along the stops' spatial order, so that ants find their data in the cache.</summary>
    private const int SeedWindow = 32;
    private const int AntsPerSlide = 4;
    private const int HealingAntsPerTariff = 16;
    private const double Lingering = 0.5;

    /// <summary>VEI stays at this point of a cooling.</summary>
    private const double VeiCooling = 0.45;

    private readonly FocusedSettings settings;
    private readonly Workbench<TRules> bench;
    private readonly InsertionFinder<TRules> finder;
    private readonly AbsencePrices<TRules> prices;
    private readonly TariffSetter tariffs;
    private readonly OverloadRelief<TRules> relief;
    private readonly Ruiner<TRules> ruiner;
    private readonly Rebuilder<TRules> rebuilder;
    private readonly FleetSearch<TRules> fleetSearch;
    private readonly Grafter<TRules> grafter;
    private readonly Healing healing;
    private readonly ArcTrails? trails;
    private readonly IndexList unbuilt;
    private readonly double spacing;
    private Donor[] donors = [];
    private Role role;
    private bool isSetUp;
    private bool keepsLatest;
    private double forgetsUntil;
    private long ants;
    private long lastDeposit;

    public FocusedSearch(Instance instance, FocusedSettings settings, RandomStream random, CommonPrice price)
    {
        (this.settings, bench, spacing) = (settings, new Workbench<TRules>(instance, random), instance.Neighbours.MeasureSpacing());
        finder = new InsertionFinder<TRules>(bench.Editor, random, settings.Kernel, settings.BlinkRate);
        trails = settings.UsesTrails ? new ArcTrails(instance, settings.Evaporation) : null;
        prices = new AbsencePrices<TRules>(bench, finder, price, spacing);
        (ruiner, rebuilder) = (new(bench, finder, settings, trails, spacing), new(bench, finder, prices));
        (fleetSearch, grafter) = (new(bench, ruiner, rebuilder, prices, spacing), new(bench, rebuilder, prices));
        (tariffs, relief) = (new(bench.State, settings), new(bench, rebuilder));
        healing = new Healing(spacing);
        unbuilt = new IndexList(instance.Count);
    }

    public Instance Instance => bench.Instance;

    public void Load(IReadOnlyList<PlannedRoute> routes, bool complete)
    {
        bench.Load(routes);
        (isSetUp, bench.FleetCap) = (false, int.MaxValue);
        unbuilt.Clear();
        unbuilt.Add(complete ? bench.Out.Items : []);

        // In spatial order, each route fills up with stops that lie together.
        unbuilt.Items.Sort();
    }

    public void Begin(WorkOrder order, double forgetsUntil)
    {
        bool grafts = order.ProgressFrom >= 1 && order.Migrants.Count > 0;
        isSetUp &= role == order.Role && grafts == (donors.Length > 0);
        (role, this.forgetsUntil) = (order.Role, forgetsUntil);
        donors = grafts ? [.. order.Migrants.Select(plan => new Donor(Instance, plan))] : [];
        if (order.Trails.Count > 0)
        {
            trails?.Blend(order.Trails, order.TrailBlend);
        }
    }

    [MethodImpl(Jit.Hot)]
    public int Run(int ants, double cooling)
    {
        if (unbuilt.Count > 0)
        {
            Build();
            return 0;
        }

        SetUp();
        double temperature = Temperature(role == Role.Vei ? VeiCooling : cooling);
        keepsLatest = role == Role.Time && donors.Length == 0 && cooling < forgetsUntil;
        if (donors.Length == 0)
        {
            tariffs.Steer(cooling);
        }

        for (int i = 0; i < ants; i++, this.ants++)
        {
            if (role == Role.Vei)
            {
                fleetSearch.RunAnt(Thresholds.Draw(bench.Random, temperature));
            }
            else if (donors.Length > 0)
            {
                RunHealingAnt(temperature);
            }
            else
            {
                int seed = (int)(((this.ants / AntsPerSlide) + bench.Random.Next(SeedWindow)) % Instance.Count);
                RunAnt(seed, temperature);
            }
        }

        if (this.ants - lastDeposit >= 2 * Instance.Count)
        {
            lastDeposit = this.ants;
            trails?.Deposit(bench.Nodes);
        }

        return ants;
    }

    public Plan Best()
    {
        Standing before = bench.Kept.Standing;
        relief.Offer(keepsLatest);
        ReviewLimitsSince(before);
        if (role == Role.Time && !bench.MayOpenRoute && bench.Out.Rank == bench.Kept.Standing.OutRank)
        {
            ServeBySpareVehicles();
        }

        return bench.KeptPlan();
    }

    public TrailSnapshot? TakeSnapshot() => trails?.TakeSnapshot();

    public void Dispose()
    {
        finder.Dispose();
        bench.Dispose();
    }

    private double Temperature(double cooling) =>
        spacing * settings.FirstTemperature * Math.Pow(settings.LastTemperature / settings.FirstTemperature, Linger(cooling));

    /// <summary>Hurries through the hottest and the coldest part of a cooling: plans take their shape in between.</summary>
    private static double Linger(double cooling) => cooling + (Lingering * Math.Sin(2 * Math.PI * cooling) / (2 * Math.PI));

    private void Build()
    {
        for (int i = 0; i < InsertionsPerBatch && unbuilt.Count > 0; i++)
        {
            bench.Settle(rebuilder.Place(unbuilt.Pop(), ArcTable.Never, sparesFleet: true) == Rebuilder<TRules>.Outcome.Placed);
        }

        bench.Keep();
    }

    private void SetUp()
    {
        if (isSetUp)
        {
            return;
        }

        (isSetUp, ants) = (true, lastDeposit = AntsPerSlide * bench.Random.Next(Instance.Count));
        healing.End();
        bench.Restore();
        tariffs.Stop();
        if (role == Role.Vei)
        {
            fleetSearch.Restart();
            return;
        }

        ReviewLimits();

        // With stops out for want of room, an overload would always be the cheaper evil.
        tariffs.Start(mayOverload: bench.Out.Count == 0);
    }

    private void ReviewLimits()
    {
        bench.FleetCap = Instance.Problem.Objective == Objective.Vehicles ? bench.Kept.Standing.Fleet : int.MaxValue;
        prices.Review();
    }

    /// <summary>Serving a stop outranks saving a vehicle, and no ant may open a route once the fleet is capped.</summary>
    private void ServeBySpareVehicles()
    {
        for (int i = bench.Out.Count - 1; i >= 0 && bench.State.UsedRoutes < bench.State.RouteLimit; i--)
        {
            (int stop, double cost) = (bench.Out.Items[i], ArcTable.Never);
            if (bench.Stops[stop].Rank > 0 && finder.NewRoute(stop, ref cost) is >= 0 and var type && bench.Settle(bench.OpenRoute(type, stop)))
            {
                KeepIfGood();
            }
        }
    }

    private void ReviewLimitsSince(in Standing keptBefore)
    {
        if (!keptBefore.Matches(bench.Kept.Standing))
        {
            ReviewLimits();
        }
    }

    [MethodImpl(Jit.Hot)]
    private void RunAnt(int seed, double temperature)
    {
        double allowance = Thresholds.Draw(bench.Random, temperature);
        if (bench.Settle(ruiner.Apply(seed, allowance) && rebuilder.ForCost(seed, allowance)))
        {
            KeepIfGood();
        }

        prices.Observe();
    }

    [MethodImpl(Jit.Hot)]
    private void KeepIfGood()
    {
        (Standing standing, Standing kept) = (bench.Standing, bench.Kept.Standing);
        if (bench.State.OverloadedRoutes == 0 && standing.Replaces(kept, keepsLatest))
        {
            bench.Keep();
            ReviewLimitsSince(kept);
        }
    }

    [MethodImpl(Jit.Hot)]
    private void RunHealingAnt(double temperature)
    {
        if (healing.IsOver)
        {
            bench.Restore();
            tariffs.SteerHealing(0);
            if (grafter.Graft(donors[bench.Random.Next(donors.Length)]))
            {
                KeepIfGood();
                healing.Begin(grafter.Wounds.Count);
            }
            else
            {
                RunAnt(bench.Random.Next(Instance.Count), temperature);
            }

            return;
        }

        if (ants % HealingAntsPerTariff == 0)
        {
            tariffs.SteerHealing(healing.Progress);
        }

        RunAnt(grafter.Wounds[bench.Random.Next(grafter.Wounds.Count)], temperature * healing.Heat);
        double forAbsences = bench.Out.Rank > bench.Kept.Standing.OutRank ? bench.Out.Count * spacing : 0;
        healing.Observe(bench.Standing.Cost + bench.State.Tolls + forAbsences - bench.Kept.Standing.Cost);
    }
}
