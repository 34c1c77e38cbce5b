using IslandAco.Cooperation;
using IslandAco.Pheromones;
using IslandAco.Search.Compiling;
using IslandAco.Search.Rules;

namespace IslandAco.Colonies.Focused;

/// <summary>Carries out orders with one lasting search of the whole problem, or with a short search of each region in turn.</summary>
internal sealed class FocusedColony(Problem problem, FocusedSettings settings, ulong seed) : IColony
{
    private const int AntsPerBatch = 64;

    /// <summary>Up to here a search keeps its latest plan and not its best, so that a new cooling forgets where the last one ended.</summary>
    private const double WholeForgetsUntil = 0.3;

    /// <summary>The regions of a plan carry one cooling on from order to order, so they keep their latest until it is nearly cold.</summary>
    private const double RegionForgetsUntil = 0.9;

    private readonly RandomStream random = new(seed);
    private readonly CommonPrice price = new(settings.CompleteShare);
    private readonly List<Plan> finishedRegions = [];
    private readonly List<TrailArc> regionTrails = [];
    private IFocusedSearch? whole;
    private IFocusedSearch? region;
    private WorkOrder? order;

    public bool HasStopped => problem.Stops.Count == 0 || problem.Vehicles.Count == 0;

    private WorkOrder Order => order ?? throw new InvalidOperationException("The colony has no order.");

    public void Begin(WorkOrder order)
    {
        CloseRegion();
        finishedRegions.Clear();
        regionTrails.Clear();
        this.order = order;
        if (!HasStopped && order.Regions.Count == 0)
        {
            bool isNew = whole is null;
            whole ??= Search(Instance.Whole(problem));
            if (order.Adopt is not null || isNew)
            {
                whole.Load((order.Adopt ?? problem.StartingPlan ?? Plan.Empty).Routes, complete: order.Adopt is null);
            }

            whole.Begin(order, WholeForgetsUntil);
        }
    }

    public int Advance(long antLimit, double progress)
    {
        if (HasStopped)
        {
            return 0;
        }

        IFocusedSearch search = Order.Regions.Count == 0 && whole is not null ? whole : RegionAt(progress);
        return search.Run((int)Math.Min(antLimit, AntsPerBatch), double.Lerp(Order.ProgressFrom, Order.ProgressTo, progress));
    }

    public Harvest Finish()
    {
        if (Order.Regions.Count == 0)
        {
            return new Harvest(whole?.Best(), Order.WantsTrails ? whole?.TakeSnapshot() : null, []);
        }

        CloseRegion();
        IEnumerable<Plan> untouched = Order.Regions.Skip(finishedRegions.Count).Select(part => new Plan(part.Routes));
        return new Harvest(null, Order.WantsTrails ? new TrailSnapshot([.. regionTrails]) : null, [.. finishedRegions, .. untouched]);
    }

    private IFocusedSearch Search(Instance instance) =>
        instance.Features.IsPlain
            ? new FocusedSearch<PlainRules>(instance, settings, random, price)
            : new FocusedSearch<RichRules>(instance, settings, random, price);

    private IFocusedSearch RegionAt(double progress)
    {
        if (finishedRegions.Count + 1 < Order.Regions.Count && progress * Order.Regions.Count >= finishedRegions.Count + 1)
        {
            CloseRegion();
        }

        if (region is null)
        {
            Region part = Order.Regions[finishedRegions.Count];
            region = Search(new Instance(
                problem,
                part.Routes.SelectMany(route => route.Stops).Concat(part.LooseStops),
                part.Routes.Select(route => route.Vehicle).Concat(part.SpareVehicles)));
            region.Load(part.Routes, complete: false);
            region.Begin(Order, RegionForgetsUntil);
        }

        return region;
    }

    private void CloseRegion()
    {
        if (region is not null)
        {
            finishedRegions.Add(region.Best());
            regionTrails.AddRange(Order.WantsTrails ? region.TakeSnapshot()?.Arcs ?? [] : []);
            region.Dispose();
            region.Instance.Dispose();
            region = null;
        }
    }
}
