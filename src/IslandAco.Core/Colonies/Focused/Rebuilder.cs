using System.Runtime.CompilerServices;
using IslandAco.Evaluation;
using IslandAco.Search;
using IslandAco.Search.Pricing;
using IslandAco.Search.Routes;

namespace IslandAco.Colonies.Focused;

/// <summary>An ant's second half: it puts the stops in hand, and some that were out, each into its cheapest place.</summary>
internal sealed class Rebuilder<TRules>(WorkingPlan<TRules> plan, InsertionFinder<TRules> finder, AbsencePrices<TRules> prices)
    where TRules : struct, IRouteRules<TRules>
{
    /// <summary>The most stops that are out for which one ant tries to find a place.</summary>
    private const int MostTried = 12;

    /// <summary>How often an ant tries a stop that no vehicle can serve alone.</summary>
    private const double HopelessShare = 0.1;

    private readonly InsertionOrder order = new(plan.Instance, plan.Random);
    private readonly IndexList gathered = new(MostTried + 1);
    private readonly RouteState state = plan.State;
    private readonly RandomStream random = plan.Random;
    private readonly bool countsFleet = plan.Instance.Problem.Objective == Objective.Vehicles;
    private readonly bool hasPrizes = plan.Stops.Any(stop => stop.Prize > 0);

    public enum Outcome
    {
        Placed,
        LeftOut,

        /// <summary>The state is fit only for a rollback.</summary>
        Broken,
    }

    public InsertionOrder Order => order;

    /// <summary>TIME's rule: succeeds if the cost, with the prices of the stops left out, rises by less than the allowance.</summary>
    [MethodImpl(Jit.Hot)]
    public bool ForCost(int seed, double allowance)
    {
        foreach (int stop in GatherOut(seed))
        {
            allowance += prices.Of(stop);
        }

        // Prizes that pay only together need a first stop that does not.
        bool ventures = hasPrizes && random.Chance(0.3);
        order.DrawForCost(plan.Loose.Items);
        foreach (int stop in plan.Loose.Items)
        {
            (double left, double price) = (allowance - state.CostChange, prices.Of(stop));
            Outcome outcome = Place(stop, ventures ? left : double.MinNative(left, price), sparesFleet: false);
            allowance -= outcome == Outcome.LeftOut ? price : 0;
            ventures = ventures && random.Chance(0.5);
            if (outcome == Outcome.Broken || state.CostChange >= allowance)
            {
                return false;
            }
        }

        return state.CostChange < allowance;
    }

    /// <summary>
    /// VEI's rule: succeeds if fewer stops are out, and otherwise as TIME's does, but with these prices for each unit of rank.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    public bool ForService(int seed, double allowance, double[] absence)
    {
        double rank = 0;
        foreach (int stop in GatherOut(seed))
        {
            Count(stop, 1);
        }

        order.DrawForService(plan.Loose.Items);
        foreach (int stop in plan.Loose.Items)
        {
            Outcome outcome = Place(stop, plan.Stops.At(stop).Rank > 0 ? Bounds.Never : plan.Stops[stop].Prize, sparesFleet: true);
            Count(stop, outcome == Outcome.LeftOut ? -1 : 0);
            if (outcome == Outcome.Broken || (rank <= 0 && state.CostChange >= allowance))
            {
                return false;
            }
        }

        return rank > 0 || state.CostChange < allowance;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        void Count(int stop, int sign) =>
            (rank, allowance) =
                (rank + (sign * plan.Stops.At(stop).Rank), allowance + (sign * plan.Stops.At(stop).Rank * absence.At(stop)));
    }

    /// <summary>
    /// Puts a stop into its cheapest place under a bound. With <paramref name="sparesFleet"/>, a new route is the last resort.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Outcome Place(int stop, double bound, bool sparesFleet)
    {
        int type = plan.MayOpenRoute && !(sparesFleet && countsFleet) ? finder.NewRoute(stop, ref bound) : -1;
        Insertion best = finder.OnRoutes(stop, bound);
        double before = state.CostChange;
        if (best.Slot >= 0)
        {
            return Conclude(plan.Editor.Insert(stop, best.Slot, best.PartnerSlot), before, best.Cost);
        }

        type = plan.MayOpenRoute && sparesFleet && countsFleet ? finder.NewRoute(stop, ref bound) : type;
        return type < 0 ? Outcome.LeftOut : Conclude(plan.OpenRoute(type, stop), before, bound);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Outcome Conclude(bool holds, double costChangeBefore, double price)
    {
        if (!holds)
        {
            return Outcome.Broken;
        }

        CostAssertions.ChangedBy(state, costChangeBefore, price);
        return Outcome.Placed;
    }

    /// <summary>
    /// Takes stops that are out in hand: all if they are few, else some near the seed. Lists them, with any that the ruin has placed.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    private ReadOnlySpan<int> GatherOut(int seed)
    {
        gathered.Clear();
        if (plan.Out.Count <= MostTried)
        {
            foreach (int stop in plan.Out.Items)
            {
                Gather(stop, seed);
            }

            return gathered.Items;
        }

        int[] neighbours = plan.Instance.Neighbours.Of(seed);
        for (int rank = -1, most = 1 + random.Next(MostTried); rank < neighbours.Length && gathered.Count < most; rank++)
        {
            int stop = plan.Stops.At(rank < 0 ? seed : neighbours.At(rank)).Leader;
            if (plan.Out.Contains(stop) && !gathered.Items.Contains(stop))
            {
                Gather(stop, seed);
            }
        }

        int far = plan.Out.Items[random.Next(plan.Out.Count)];
        if (!gathered.Items.Contains(far))
        {
            Gather(far, seed);
        }

        return gathered.Items;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Gather(int stop, int seed)
    {
        if (plan.Nodes.At(stop).Route != Node.Unrouted)
        {
            gathered.Add(stop);
        }
        else if (stop == seed || finder.LeastAlone(stop) < Bounds.Never || random.Chance(HopelessShare))
        {
            gathered.Add(stop);
            plan.Loose.Add(stop);
        }
    }
}
