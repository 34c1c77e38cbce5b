using IslandAco.Cooperation;
using IslandAco.Evaluation;
using IslandAco.Pheromones;
using IslandAco.Rules;
using IslandAco.Search;
using IslandAco.Search.Building;
using IslandAco.Search.Pricing;
using IslandAco.Search.Routes;

namespace IslandAco.Colonies.Focused;

/// <summary>Carries out orders with one lasting search of the whole problem, or with a short search of each region in turn.</summary>
internal sealed class FocusedColony(Problem problem, FocusedSettings settings, ulong seed) : IColony
{
    private const int AntsPerBatch = 64;

    /// <summary>An ant whose routes need the scheduler can take a hundred times as long.</summary>
    private const int SlowAntsPerBatch = 8;

    private readonly ColonyState shared = new(settings.For(problem), new RandomStream(seed), new CommonPrice(settings.CompleteShare));
    private readonly Lazy<double> wholeSpacing = new(() => Instance.Whole(problem).Neighbours.MeasureSpacing());
    private readonly List<RegionResult> finishedRegions = [];
    private readonly List<TrailArc> regionTrails = [];
    private IFocusedSearch? whole;
    private IFocusedSearch? region;
    private WorkOrder? order;

    /// <summary>Null unless a large first plan is being built.</summary>
    private IPlanBuilder? builder;

    public bool HasStopped => problem.Stops.Count == 0 || problem.Vehicles.Count == 0;

    private WorkOrder Order => order ?? throw new InvalidOperationException("The colony has no order.");

    private IFocusedSearch Whole => whole ??= Search(Instance.Whole(problem), isRegion: false, wholeSpacing.Value);

    public void Begin(WorkOrder order)
    {
        CloseRegion();
        finishedRegions.Clear();
        regionTrails.Clear();
        this.order = order;
        if (HasStopped || order.Regions.Count > 0 || order.Adopt is not null)
        {
            builder = null;
        }

        if (HasStopped || order.Regions.Count > 0 || builder is not null)
        {
            return;
        }

        if (order.Adopt is { } adopted)
        {
            Whole.Load(adopted.Routes, Penalties.None);
        }
        else if (whole is null && (builder = ChooseBuilder()) is null)
        {
            StartFrom(problem.StartingPlan ?? Plan.Empty);
        }

        whole?.Begin(order);
    }

    public int Advance(long antLimit, double progress)
    {
        if (HasStopped)
        {
            return 0;
        }

        if (builder is not null)
        {
            Build(builder);
            return 0;
        }

        IFocusedSearch search = Order.Regions.Count == 0 ? Whole : RegionAt(progress);
        int batch = search.Instance.Features.NeedsScheduler ? SlowAntsPerBatch : AntsPerBatch;
        return search.Run((int)Math.Min(antLimit, batch), double.Lerp(Order.ProgressFrom, Order.ProgressTo, progress));
    }

    public ColonyOutput Finish()
    {
        if (Order.Regions.Count == 0)
        {
            return new ColonyOutput(builder?.Result ?? whole?.Best(), Order.WantsTrails ? whole?.TakeSnapshot() : null, []);
        }

        CloseRegion();
        IEnumerable<RegionResult> untouched = Order.Regions.Skip(finishedRegions.Count)
            .Select(part => new RegionResult(new Plan(part.Routes)));
        return new ColonyOutput(null, Order.WantsTrails ? new TrailSnapshot([.. regionTrails]) : null, [.. finishedRegions, .. untouched]);
    }

    private int StopsOutOf(Plan plan) => problem.Stops.Count - plan.Routes.Sum(route => route.Stops.Count);

    /// <summary>Null where insertion into the whole is quick enough, or the only way.</summary>
    private IPlanBuilder? ChooseBuilder()
    {
        if (!Scale.IsLarge(StopsOutOf(problem.StartingPlan ?? Plan.Empty)))
        {
            return null;
        }

        Instance? plain = problem.StartingPlan is null && RulesInUse.Of(problem).ArePlain ? Instance.Whole(problem) : null;
        if (plain is not null && SavingsBuilder.Suits(plain))
        {
            return SectorBuilder.BeatsSavingsOn(plain) ? new SectorBuilder(plain, shared.Random) : new SavingsBuilder(plain);
        }

        return ChunkBuilder.Suits(problem) ? new ChunkBuilder(problem, shared.Random) : null;
    }

    private void Build(IPlanBuilder steps)
    {
        if (steps.Advance())
        {
            return;
        }

        // If the chunks have left very many stops out, the fleet is too small, and trying them all again would keep the ants waiting.
        Plan built = steps.Result;
        builder = null;
        StartFrom(built, completes: steps is not ChunkBuilder || !Scale.IsLarge(StopsOutOf(built)));
        Whole.Begin(Order);
    }

    private void StartFrom(Plan plan, bool completes = true)
    {
        Whole.Load(plan.Routes, Penalties.None);
        if (completes)
        {
            Whole.Complete();
        }
    }

    private IFocusedSearch Search(Instance instance, bool isRegion, double spacing) => instance.Features switch
    {
        { IsPlain: true } => new FocusedSearch<PlainRules>(instance, isRegion, spacing, shared),
        { IsPlainWithBackhauls: true } => new FocusedSearch<BackhaulRules>(instance, isRegion, spacing, shared),
        { IsPlainWithPickups: true } => new FocusedSearch<PickupRules>(instance, isRegion, spacing, shared),
        { IsPlainWithShipments: true } => new FocusedSearch<ShipmentRules>(instance, isRegion, spacing, shared),
        _ => new FocusedSearch<RichRules>(instance, isRegion, spacing, shared),
    };

    private IFocusedSearch RegionAt(double progress)
    {
        if (finishedRegions.Count + 1 < Order.Regions.Count && progress * Order.Regions.Count >= finishedRegions.Count + 1)
        {
            CloseRegion();
        }

        return region ??= OpenRegion(Order.Regions[finishedRegions.Count]);
    }

    private IFocusedSearch OpenRegion(Region part)
    {
        var instance = new Instance(
            problem,
            part.Routes.SelectMany(route => route.Stops).Concat(part.LooseStops),
            part.Routes.Select(route => route.Vehicle).Concat(part.SpareVehicles));

        // A region's stops lie further apart than the problem's, which would heat it. But a large problem has dense and sparse parts.
        double spacing = Scale.IsLarge(problem) ? instance.Neighbours.MeasureSpacing() : wholeSpacing.Value;
        IFocusedSearch search = Search(instance, isRegion: true, spacing);
        search.Load(part.Routes, Order.Penalties ?? Penalties.None);
        search.Begin(Order);
        return search;
    }

    private void CloseRegion()
    {
        if (region is null)
        {
            return;
        }

        Plan latest = region.Best();
        finishedRegions.Add(new RegionResult(latest, region.Relieve()));
        regionTrails.AddRange(Order.WantsTrails ? region.TakeSnapshot()?.Arcs ?? [] : []);
        region.Dispose();
        region.Instance.Dispose();
        region = null;
    }
}
