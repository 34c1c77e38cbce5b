using System.Runtime.CompilerServices;
using IslandAco.Evaluation;
using IslandAco.Rules;
using IslandAco.Search;
using IslandAco.Search.Compiling;
using IslandAco.Search.Pricing;

namespace IslandAco.Colonies.Focused;

/// <summary>
/// What it costs a TIME ant to leave a stop out. Strictly feasible annealing gets stuck when the fleet is tight, so once a
/// complete plan is known, stops may stay out at a common price, times a factor that grows for those that are out often.
/// </summary>
internal sealed class AbsencePrices<TRules>
    where TRules : struct, IRouteRules<TRules>
{
    private const double GrowthPerPeriod = 1.5;
    private const double Decay = 0.99;

    /// <summary>From here on a cooling keeps a complete plan complete, since cold ants cannot mend what high prices wreck.</summary>
    private const double AbsenceEnds = 0.4;

    /// <summary>The dearest route for one stop is looked for among at most this many pairs of a stop and a kind of vehicle.</summary>
    private const int MostPricedAlone = 20_000;

    private readonly WorkingPlan<TRules> plan;
    private readonly InsertionFinder<TRules> finder;
    private readonly CommonPrice common;
    private readonly double spacing;
    private readonly double[] surcharges;
    private readonly double prohibitive;
    private readonly int period;

    /// <summary>A stop on a long route then costs so much that it would always rather stay out.</summary>
    private readonly bool isBalanced;
    private double price;
    private bool maySoften;
    private bool isLocked;
    private int ants;
    private int completeAnts;

    public AbsencePrices(WorkingPlan<TRules> plan, InsertionFinder<TRules> finder, CommonPrice common, double spacing)
    {
        (this.plan, this.finder, this.common, this.spacing) = (plan, finder, common, spacing);
        surcharges = new double[plan.Stops.Length];
        isBalanced = plan.Instance.Problem.Balance != Balance.None;
        period = Math.Max(500, 5 * surcharges.Length);
        double dearest = spacing;
        long stride = plan.Instance.Relations is null ? 1 + ((long)surcharges.Length * plan.Instance.Types.Length / MostPricedAlone) : 1;
        for (int stop = 0; stop < surcharges.Length; stop++)
        {
            double alone = plan.Stops[stop].Leader == stop && stop % stride == 0 ? finder.LeastAlone(stop) : 0;
            dearest = Math.Max(dearest, Math.Max(plan.Stops[stop].Prize, alone < Bounds.Never ? alone : 0));
        }

        double forEvenness = ProblemIndex.Of(plan.Instance.Problem).Weights.DearestImbalance;
        prohibitive = 1000 * (dearest + forEvenness + plan.Instance.Types.Max(type => Math.Abs(type.FixedCost)));
    }

    private bool IsSoft => maySoften && !isLocked;

    private bool IsComplete => plan.Out.Rank <= plan.Kept.Standing.OutRank;

    /// <summary>Whether a stop is out that has no prize and that a vehicle of its own could serve.</summary>
    public bool LacksRoom()
    {
        foreach (int stop in plan.Out.Items)
        {
            if (plan.Stops[stop].Rank > 0 && finder.LeastAlone(stop) < Bounds.Never)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Call it when the state is the kept one, and the stops that it leaves out may have changed.</summary>
    public void Review()
    {
        bool isFleetShort = !plan.MayOpenRoute || plan.State.Spare.Contains(0);
        maySoften = common.IsInUse && isFleetShort && !isBalanced && !LacksRoom();
        price = common.Level * spacing;
    }

    /// <summary>Moves on to a point of a cooling. From its first complete state that is late enough, no stop may stay out.</summary>
    public void Reach(double cooling)
    {
        bool isLate = cooling >= AbsenceEnds && !Scale.IsSmall(plan.Instance.Problem);
        isLocked = isLate && (isLocked || IsComplete);
    }

    /// <summary>Lets stops stay out again after a cooling.</summary>
    public void Unlock() => isLocked = false;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Of(int stop)
    {
        ref StopData data = ref plan.Stops.At(stop);
        return data.Rank == 0 ? data.Prize
            : IsSoft && finder.LeastAlone(stop) < Bounds.Never ? price * (1 + surcharges.At(stop))
            : prohibitive * data.Rank;
    }

    /// <summary>Call it after each ant.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Observe()
    {
        if (!IsSoft)
        {
            return;
        }

        if (IsComplete)
        {
            completeAnts++;
        }
        else
        {
            foreach (int stop in plan.Out.Items)
            {
                surcharges.At(stop) += GrowthPerPeriod / period;
            }
        }

        if (++ants == period)
        {
            Adjust();
        }
    }

    private void Adjust()
    {
        common.Steer((double)completeAnts / ants);
        (price, ants, completeAnts) = (common.Level * spacing, 0, 0);
        foreach (ref double surcharge in surcharges.AsSpan())
        {
            // The floor keeps them clear of subnormal numbers, which are slow.
            surcharge = double.MaxNative(1e-9, surcharge * Decay);
        }
    }
}
