using IslandAco.Cooperation;

namespace IslandAco.Colonies.Focused.Directing;

/// <summary>One population from start to end: waves of coolings fill it, and then its members are recombined.</summary>
/// <param name="job">The job.</param>
/// <param name="schedule">How the time is divided.</param>
/// <param name="elites">The best plans of earlier generations.</param>
/// <param name="others">The islands of other colonies, whose plans serve as donors.</param>
internal sealed class Generation(
    FocusedJob job, GenerationSchedule schedule, IReadOnlyList<ScoredPlan> elites, IEnumerable<IslandRecord> others)
{
    private readonly Population population = new(job.Board);
    private readonly List<Cooling> coolings = [];
    private readonly ScoredPlan firstBest = job.Board.Best;
    private Recombination? recombination;
    private int wave;

    public GenerationSchedule Schedule => schedule;

    /// <summary>Null until a cooling has ended.</summary>
    public ScoredPlan? Best => population.Best;

    /// <summary>The finished plans, and those that are cooling.</summary>
    public IEnumerable<ScoredPlan> Plans =>
        population.Members.Select(member => member.Plan).Concat(coolings.Select(cooling => cooling.Plan));

    /// <summary>Whether recombination improved on the best plan that it was given; null if it had none to work with.</summary>
    public bool? GainedByRecombining => recombination?.HasGained;

    /// <summary>The plan that all coolings start from, if they make variants.</summary>
    private ScoredPlan? Parent => schedule.Phase == Phase.Varying ? firstBest : null;

    /// <summary>Whether a plan serves more, or has fewer vehicles, than any that this generation started from or has made.</summary>
    public bool IsOutrankedBy(ScoredPlan plan)
    {
        IEnumerable<ScoredPlan> own = coolings.Select(cooling => cooling.Plan).Append(firstBest).Append(Best ?? firstBest);
        return own.All(other => job.Board.Outranks(plan, other));
    }

    /// <summary>Moves on to a share of the job. False if its time is over, or recombination has nothing left to gain.</summary>
    public bool GoesOnAt(double progress)
    {
        if (schedule.WaveAt(progress) > wave)
        {
            EndWave();
            wave = schedule.WaveAt(progress);
        }

        if (wave == schedule.Waves)
        {
            recombination ??= BeginRecombination();
        }

        bool hasTime = progress < schedule.End || schedule.End == 1;
        return hasTime && recombination?.GoesOnAt(schedule.RecombinationAt(progress)) != false;
    }

    public IReadOnlyList<WorkOrder> Direct(IReadOnlyList<Draft> drafts, double now)
    {
        if (recombination is not null)
        {
            return recombination.Direct(drafts);
        }

        (double from, double to) = schedule.CoolingOf(wave, drafts[0].Order.ProgressFrom, drafts[0].Order.ProgressTo);
        IEnumerable<Draft> cooled = drafts.Select(
            draft => draft with { Order = draft.Order with { Phase = schedule.Phase, ProgressFrom = from, ProgressTo = to } });

        // All enlist first, since a plan is cut to fit its team.
        ILookup<Cooling, Draft> teams = cooled.ToLookup(draft => CoolingOf(draft.Island));
        return [.. teams.SelectMany(team => team.Key.Direct([.. team], now))];
    }

    /// <summary>Puts the plans that are cooling into the population.</summary>
    public void EndWave()
    {
        coolings.ForEach(cooling => cooling.End(population));
        coolings.Clear();
    }

    /// <summary>Variants have most to give to the plan that they came from, so that one is a member from the start.</summary>
    private Recombination BeginRecombination()
    {
        if (Parent is not { } parent)
        {
            return new Recombination(job, population, elites, others);
        }

        population.Add(parent);
        return new Recombination(job, population, [], others);
    }

    private ScoredPlan FreshStartFor(IslandRecord island)
    {
        ScoredPlan best = job.Board.Best;
        ScoredPlan own = island.Held ?? best;
        return job.Exchange.Migration && job.Board.Outranks(best, own) ? best : own;
    }

    private Cooling CoolingOf(IslandRecord island)
    {
        if (job.Assignments.Of(island) is Cooling current && coolings.Contains(current))
        {
            return current;
        }

        Cooling? cooling = coolings.Find(other => other.HasRoom);
        if (cooling is null)
        {
            cooling = new Cooling(job, Parent ?? FreshStartFor(island), schedule.TeamSize);
            coolings.Add(cooling);
        }

        job.Assignments.Assign(island, cooling);
        cooling.Enlist();
        return cooling;
    }
}
