using System.Runtime.CompilerServices;
using IslandAco.Search;
using IslandAco.Search.Pricing;
using IslandAco.Search.Routes;

namespace IslandAco.Colonies.Focused;

/// <summary>
/// Route exchange on a cold plan: tries grafts from donors, lets ants repair the most promising, and goes back to the kept routes.
/// </summary>
internal sealed class Recombiner<TRules>(
    WorkingPlan<TRules> plan, Annealer<TRules> annealer, Grafter<TRules> grafter, PenaltyManager penalties, double spacing)
    where TRules : struct, IRouteRules<TRules>
{
    /// <summary>New penalties touch every route, so they are not set for each ant.</summary>
    private const int AntsPerPenaltyChange = 16;

    // A graft takes about as long as one ant for this many stops brought in, and one more for this many seeds of its repair.
    private const int GraftedStopsPerAnt = 40;
    private const int SeedsPerAnt = 8;

    private readonly RepairSchedule repair = new(spacing);
    private Donor[] donors = [];
    private bool isRestored;
    private int ants;

    /// <summary>The ants that the last graft still counts as.</summary>
    private int owedAnts;

    /// <summary>A repair that is under way goes on.</summary>
    public void UseDonors(IReadOnlyList<Plan> plans) => donors = [.. plans.Select(donor => new Donor(plan.Instance, donor))];

    public void AbandonRepair()
    {
        repair.End();
        isRestored = false;
    }

    [MethodImpl(Jit.Hot)]
    public void RunAnt(double temperature)
    {
        if (owedAnts > 0)
        {
            owedAnts--;
        }
        else if (repair.IsOver)
        {
            Graft(temperature);
        }
        else
        {
            Repair(temperature);
        }
    }

    /// <summary>If there is nothing to graft, an ordinary ant runs.</summary>
    [MethodImpl(Jit.Hot)]
    private void Graft(double temperature)
    {
        if (!isRestored)
        {
            plan.Restore();
            plan.State.SetPenalties(penalties.ForRepair(0));
            isRestored = true;
        }

        bool isExchanged = donors.Length > 0 && grafter.Exchange(donors[plan.Random.Next(donors.Length)]);
        int seeds = grafter.RepairSeeds.Count;
        owedAnts = (grafter.GraftedStops / GraftedStopsPerAnt) + (seeds / SeedsPerAnt);
        if (!isExchanged)
        {
            plan.Rollback();
            annealer.RunAnt(plan.Random.Next(plan.Instance.Count), temperature);
            isRestored = false;
        }
        else
        {
            Screen(seeds);
        }
    }

    /// <summary>Finishes a graft, and offers it for repair. Most are not worth one, and are given up as soon as that shows.</summary>
    [MethodImpl(Jit.Hot)]
    private void Screen(int seeds)
    {
        double bound = repair.BoundFor(seeds);
        bool isCommitted = plan.Settle(grafter.Reinsert(bound));
        if (isCommitted)
        {
            isRestored = false;
            annealer.KeepIfGood();
        }

        if (seeds > 0)
        {
            repair.Offer(seeds, isCommitted && Excess() < bound);
        }
    }

    /// <summary>What the state costs more than the kept routes, with all penalties.</summary>
    private double Excess()
    {
        KeptRoutes kept = plan.Kept;
        double forAbsences = plan.Out.Rank > kept.Standing.OutRank ? plan.Out.Count * spacing : 0;
        double forTrails = annealer.Guard?.PenaltySince(kept) ?? 0;
        return plan.Standing.Cost + plan.State.TotalPenalty + forAbsences + forTrails - kept.Standing.Cost;
    }

    [MethodImpl(Jit.Hot)]
    private void Repair(double temperature)
    {
        if (++ants % AntsPerPenaltyChange == 0)
        {
            plan.State.SetPenalties(penalties.ForRepair(repair.Progress));
        }

        IndexList seeds = grafter.RepairSeeds;
        annealer.RunAnt(seeds[plan.Random.Next(seeds.Count)], temperature * repair.Heat);
        if (repair.Advance())
        {
            repair.Judge(Excess());
        }
        else if (repair.IsOver)
        {
            // Earlier states are still warm, and would earn the reward by mere disorder.
            annealer.KeepIfRewarded();
        }
    }
}
