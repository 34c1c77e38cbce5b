using System.Runtime.CompilerServices;
using IslandAco.Evaluation;
using IslandAco.Search;
using IslandAco.Search.Pricing;
using IslandAco.Search.Routes;

namespace IslandAco.Colonies.Focused;

/// <summary>Route exchange: puts a few neighbouring routes of a donor in place of the own routes that overlap them most.</summary>
internal sealed class Grafter<TRules>(WorkingPlan<TRules> plan, Rebuilder<TRules> rebuilder, AbsencePrices<TRules> prices)
    where TRules : struct, IRouteRules<TRules>
{
    /// <summary>Where the fleet may grow, this share of grafts takes out one route fewer than it brings, and as many one more.</summary>
    private const double UnevenShare = 0.1;

    private readonly Node[] nodes = plan.Nodes;
    private readonly RouteState state = plan.State;
    private readonly GraftChooser chooser = new(plan.State, plan.Random);
    private readonly IndexList leaving = new(plan.Instance.Count);

    /// <summary>What it is worth that the graft serves stops that were out.</summary>
    private double newlyServed;

    /// <summary>The stops around which the graft needs repair: those to be reinserted, and those next to a gap.</summary>
    public IndexList RepairSeeds { get; } = new(3 * plan.Instance.Count);

    /// <summary>The stops that the last graft brought in.</summary>
    public int GraftedStops { get; private set; }

    /// <summary>
    /// Exchanges the routes, and leaves in hand the stops that are then on none. If it gives false, the caller must roll back.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    public bool Exchange(Donor donor)
    {
        RepairSeeds.Clear();
        GraftedStops = 0;
        newlyServed = 0;
        if (!chooser.Choose(donor))
        {
            return false;
        }

        VaryFleet();
        if (!TakeOwnRoutes() || !TakeDonatedStops(donor) || !LayDonorRoutes(donor))
        {
            return false;
        }

        plan.ForgetPlaced();
        RepairSeeds.Add(plan.Loose.Items);
        return true;
    }

    /// <summary>
    /// Places the stops in hand, unless the graft comes to cost more than a bound. If it gives false, the caller must roll back.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    public bool Reinsert(double bound)
    {
        bound += newlyServed;
        rebuilder.Order.DrawForCost(plan.Loose.Items);
        foreach (int stop in plan.Loose.Items)
        {
            Rebuilder<TRules>.Outcome outcome = rebuilder.Place(stop, Math.Min(Bounds.Never, prices.Of(stop)), sparesFleet: false);
            bound -= outcome == Rebuilder<TRules>.Outcome.LeftOut ? plan.Stops[stop].Prize : 0;
            if (outcome == Rebuilder<TRules>.Outcome.Broken || state.CostChange >= bound)
            {
                return false;
            }
        }

        return state.CostChange < bound;
    }

    private void VaryFleet()
    {
        double draw = plan.FleetCap == int.MaxValue ? plan.Random.NextDouble() : 1;
        if (draw < UnevenShare && chooser.OwnRoutes.Count > 0)
        {
            chooser.OwnRoutes.Pop();
        }
        else if (draw < 2 * UnevenShare && chooser.DonorRoutes.Count > 1)
        {
            chooser.DonorRoutes.Pop();
        }
    }

    private bool TakeOwnRoutes()
    {
        foreach (int route in chooser.OwnRoutes.Items)
        {
            if (!plan.TakeRoute(route))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Takes the donated stops off the own routes that stay.</summary>
    [MethodImpl(Jit.Hot)]
    private bool TakeDonatedStops(Donor donor)
    {
        foreach (int route in chooser.DonorRoutes.Items)
        {
            foreach (int stop in donor.Routes[route].Stops)
            {
                // A stop that is still on a route afterwards is anchored there.
                if (nodes[stop].Route != Node.Unrouted
                    && (!TakeDonatedStops(donor, nodes[stop].Route) || nodes[stop].Route != Node.Unrouted))
                {
                    return false;
                }
            }
        }

        return true;
    }

    [MethodImpl(Jit.Hot)]
    private bool TakeDonatedStops(Donor donor, int ownRoute)
    {
        leaving.Clear();
        for (int stop = nodes[state.FirstHead + ownRoute].Next; stop < state.FirstHead; stop = nodes[stop].Next)
        {
            if (chooser.DonorRoutes.Items.Contains(donor.RouteOf[stop]))
            {
                leaving.Add(stop);
                RepairSeeds.Add(nodes[stop].Next < state.FirstHead ? nodes[stop].Next : stop);
            }
        }

        return plan.TakeScattered(leaving.Items);
    }

    private double PricesOfAbsent(int[] stops)
    {
        double sum = 0;
        foreach (int stop in stops)
        {
            sum += plan.Out.Contains(stop) && plan.Stops[stop].Leader == stop ? prices.Of(stop) : 0;
        }

        return sum;
    }

    private bool LayDonorRoutes(Donor donor)
    {
        foreach (int route in chooser.DonorRoutes.Items)
        {
            (int type, int[] stops) = donor.Routes[route];
            GraftedStops += stops.Length;
            newlyServed += plan.Out.Count > 0 ? PricesOfAbsent(stops) : 0;
            if (!plan.MayOpenRoute || !plan.Editor.Lay(type, stops))
            {
                return false;
            }
        }

        return true;
    }
}
