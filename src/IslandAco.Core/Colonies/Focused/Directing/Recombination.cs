using IslandAco.Cooperation;
using IslandAco.Pheromones;

namespace IslandAco.Colonies.Focused.Directing;

/// <summary>
/// The second part of a generation. Islands take the members in turn and graft routes of other members into them, while the shared
/// trails keep the members from becoming the same too soon.
/// </summary>
internal sealed class Recombination
{
    private const int DonorsPerOrder = 5;

    /// <summary>
    /// The plans of earlier generations join at this share of the time. Sooner, they would draw all members to themselves.
    /// </summary>
    private const double ElitesJoinAt = 0.5;

    /// <summary>From this share of the time the work narrows, until only the best member gets any.</summary>
    private const double NarrowsFrom = 0.85;

    // It has stalled after this many ants without a change for each stop and member, if that also took this share of its time.
    private const double PatientAntsPerStop = 20;
    private const double PatientShare = 0.1;

    private readonly FocusedJob job;
    private readonly Population population;
    private readonly IEnumerable<IslandRecord> others;
    private readonly Queue<ScoredPlan> elites;
    private readonly DiversityControl diversity;
    private ScoredPlan? bestGiven;
    private double progress;
    private double changedAt;
    private long fruitlessAnts;
    private int fruitlessOrders;

    public Recombination(FocusedJob job, Population population, IEnumerable<ScoredPlan> elites, IEnumerable<IslandRecord> others)
    {
        this.job = job;
        this.population = population;
        this.others = others;
        this.elites = new Queue<ScoredPlan>(elites);
        diversity = new DiversityControl(population, isOn: job.Settings.UsesTrails && job.Exchange.TrailBlend > 0);
    }

    /// <summary>Whether the best member is better than the best that the coolings made; null before the first order.</summary>
    public bool? HasGained => bestGiven is null || population.Best is not { } best ? null : job.Board.IsBetter(best, bestGiven);

    private bool IsStalled
    {
        get
        {
            int members = population.Members.Count;
            bool hasTriedAll = fruitlessOrders >= members && fruitlessAnts >= PatientAntsPerStop * job.Problem.Stops.Count * members;
            return hasTriedAll && progress - changedAt >= PatientShare;
        }
    }

    private bool HasDonors =>
        population.Members.Count > 1 || (population.Members.Count == 1 && others.Any(island => island.Held is not null));

    /// <summary>Moves on to a share of its time. False once the members are the same, or have stopped improving.</summary>
    public bool GoesOnAt(double share)
    {
        progress = share;
        if (elites.Count > 0 && (progress >= ElitesJoinAt || IsStalled || !HasDonors))
        {
            AdmitElites();
        }

        if (IsStalled && diversity.PenaltyAt(progress) > 0)
        {
            diversity.Relax();
            RenewPatience();
        }

        return HasDonors && !IsStalled;
    }

    public IReadOnlyList<WorkOrder> Direct(IReadOnlyList<Draft> drafts)
    {
        bestGiven ??= population.Best;
        foreach (Draft draft in drafts)
        {
            job.Assignments.Release(draft.Island);
        }

        return [.. drafts.Select(draft => Direct(draft.Island, draft.Order))];
    }

    private WorkOrder Direct(IslandRecord island, WorkOrder order)
    {
        Member member = Choose(island);
        member.Workers++;
        member.LastTurn = order.ProgressFrom;

        // The best member never pays for diversity, so that the population cannot lose it.
        double penalty = diversity.PenaltyAt(progress);
        double reward = member == population.Members[0] ? 0 : penalty;
        job.Assignments.Assign(island, new Turn(this, member, mayWorsen: reward > 0));

        int mostArcs = TrailSnapshot.ArcsPerStop * job.Problem.Stops.Count;
        return order with
        {
            Phase = Phase.Recombining,
            ProgressFrom = 1,
            ProgressTo = 1,
            Adopt = Holds(island, member) ? null : member.Plan.Plan,
            Migrants = DrawDonors(member),
            Trails = penalty > 0 ? [population.Trails.SnapshotWithout(member.Plan.Plan, mostArcs)] : [],
            TrailPenalty = penalty,
            TrailReward = reward,
        };
    }

    /// <summary>
    /// The member that has waited longest. An island stays with its own if it can, so that a repair under way is not lost.
    /// </summary>
    private Member Choose(IslandRecord island)
    {
        IReadOnlyList<Member> members = population.Members;
        double share = Math.Min(1, (1 - progress) / (1 - NarrowsFrom));
        int count = Math.Max(1, (int)Math.Ceiling(members.Count * share));
        IEnumerable<Member> worked = members.Take(count).Where(member => !job.Board.Outranks(members[0].Plan, member.Plan));
        return worked.OrderBy(member => (member.Workers, member.LastTurn, !Holds(island, member))).First();
    }

    private bool Holds(IslandRecord island, Member member) => island.Held is { } held && job.Board.Ties(held, member.Plan);

    private Plan[] DrawDonors(Member member)
    {
        IEnumerable<ScoredPlan> members = population.Members.Where(other => other != member).Select(other => other.Plan);
        ScoredPlan[] donors = [.. members, .. others.Select(island => island.Held).OfType<ScoredPlan>()];
        job.Random.Shuffle(donors.AsSpan());
        return [.. donors.Take(DonorsPerOrder).Select(donor => donor.Plan)];
    }

    private void AdmitElites()
    {
        while (elites.TryDequeue(out ScoredPlan? elite))
        {
            population.Add(elite);
            bestGiven = bestGiven is not null && job.Board.IsBetter(elite, bestGiven) ? elite : bestGiven;
        }

        RenewPatience();
    }

    private void RenewPatience()
    {
        changedAt = progress;
        fruitlessAnts = 0;
        fruitlessOrders = 0;
    }

    private void Receive(Turn turn, ScoredPlan result, long ants)
    {
        fruitlessAnts += ants;
        fruitlessOrders++;
        if (job.Board.IsBetter(result, turn.Given))
        {
            Improve(turn, result);
            RenewPatience();
        }
        else if (turn.MayWorsen && !turn.IsOutdated && IsOnlyDearer(result, turn.Given))
        {
            population.Move(turn.Member, result);
            RenewPatience();
        }
    }

    private bool IsOnlyDearer(ScoredPlan plan, ScoredPlan other) => job.Board.IsBetter(other, plan) && !job.Board.Outranks(other, plan);

    private void Improve(Turn turn, ScoredPlan result)
    {
        // Another island has changed the member meanwhile, most often in other routes.
        if (turn.IsOutdated && PartitionCrossover.Combine(job.Problem, turn.Member.Plan.Plan, result.Plan) is { } combined)
        {
            result = job.Board.Submit(combined) is { } both && job.Board.IsBetter(both, result) ? both : result;
        }

        population.Replace(turn.Member, result);
    }

    /// <summary>One island's order to improve one member.</summary>
    private sealed class Turn(Recombination recombination, Member member, bool mayWorsen) : IAssignment
    {
        public Member Member { get; } = member;

        public ScoredPlan Given { get; } = member.Plan;

        /// <summary>Whether the island may trade cost for diversity.</summary>
        public bool MayWorsen => mayWorsen;

        /// <summary>Whether the member has changed since the order was given.</summary>
        public bool IsOutdated => !ReferenceEquals(Member.Plan, Given);

        public ScoredPlan? Receive(IslandRecord island, IslandReport report, ScoredPlan? whole)
        {
            if (whole is not null)
            {
                recombination.Receive(this, whole, report.Ants);
            }

            return whole;
        }

        public void Release(IslandRecord island) => Member.Workers--;
    }
}
