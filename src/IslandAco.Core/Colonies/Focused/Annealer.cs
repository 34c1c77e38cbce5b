using System.Runtime.CompilerServices;
using IslandAco.Search;
using IslandAco.Search.Pricing;
using IslandAco.Search.Routes;

namespace IslandAco.Colonies.Focused;

/// <summary>
/// Runs the ants that lower the cost, under simulated annealing's rule, and decides which of their states the search keeps.
/// </summary>
internal sealed class Annealer<TRules>(
    WorkingPlan<TRules> plan, Ruiner<TRules> ruiner, Rebuilder<TRules> rebuilder, AbsencePrices<TRules> prices)
    where TRules : struct, IRouteRules<TRules>
{
    private readonly SeedHeat heat = new(plan.Instance);
    private bool keepsLatest;

    /// <summary>Whether the kept routes may be overloaded, as a region's may until its plan is cold.</summary>
    public bool CarriesOverloads { get; init; }

    /// <summary>While it is set, a cheaper state is kept only if the guard allows it.</summary>
    public TrailGuard? Guard { get; set; }

    /// <summary>Keeps the latest state and not the cheapest, so that a new cooling forgets where the last one ended.</summary>
    public void KeepLatest(bool latest)
    {
        keepsLatest = latest;
        plan.Kept.IsProvisional |= latest;
    }

    [MethodImpl(Jit.Hot)]
    public void RunAnt(int seed, double temperature)
    {
        double allowance = Thresholds.Draw(plan.Random, temperature * heat.Of(seed));
        if (plan.Settle(ruiner.Apply(seed, allowance) && rebuilder.ForCost(seed, allowance)))
        {
            KeepIfGood();
        }

        prices.Observe();
    }

    [MethodImpl(Jit.Hot)]
    public void KeepIfGood()
    {
        KeptRoutes kept = plan.Kept;
        Standing before = kept.Standing;
        bool mayKeep = plan.State.OverloadedRoutes == 0 || (CarriesOverloads && kept.IsProvisional);
        if (mayKeep && plan.Standing.Replaces(before, kept.IsProvisional) && Guard?.Allows(plan.Standing, kept) != false)
        {
            plan.Keep();
            kept.IsProvisional |= keepsLatest;
            ReviewLimitsSince(before);
        }
    }

    /// <summary>Keeps a dearer state if it leaves the shared trails, and the guard's reward pays for that.</summary>
    public void KeepIfRewarded()
    {
        bool isValid = plan.State.OverloadedRoutes == 0 && plan.Standing.Matches(plan.Kept.Standing);
        if (isValid && Guard?.Allows(plan.Standing, plan.Kept) == true)
        {
            plan.Keep();
        }
    }

    /// <summary>Fits the cap on the fleet, and the prices of stops that are out, to the kept routes.</summary>
    public void ReviewLimits()
    {
        plan.FleetCap = plan.Instance.Problem.Objective == Objective.Vehicles ? plan.Kept.Standing.Fleet : int.MaxValue;
        prices.Review();
    }

    public void ReviewLimitsSince(in Standing keptBefore)
    {
        if (!keptBefore.Matches(plan.Kept.Standing))
        {
            ReviewLimits();
        }
    }
}
