using IslandAco.Cooperation;

namespace IslandAco.Colonies.Focused.Directing;

/// <summary>A plan of a population, and the work that it gets.</summary>
internal sealed class Member(ScoredPlan plan)
{
    public ScoredPlan Plan { get; set; } = plan;

    /// <summary>The islands that work on it now.</summary>
    public int Workers { get; set; }

    /// <summary>The share of the job at which an island last took it up.</summary>
    public double LastTurn { get; set; }
}

/// <summary>The distinct plans of a generation, best first, and the trails that they lay together.</summary>
internal sealed class Population(Scoreboard board)
{
    private readonly List<Member> members = [];

    public IReadOnlyList<Member> Members => members;

    public SharedTrails Trails { get; } = new();

    public ScoredPlan? Best => members.FirstOrDefault()?.Plan;

    /// <summary>Null if the population has that plan already.</summary>
    public Member? Add(ScoredPlan plan) => Enter(new Member(plan));

    /// <summary>
    /// Gives a member a plan if that is better than its own. A member that thus becomes the same as another leaves, and null is returned.
    /// </summary>
    public Member? Replace(Member? member, ScoredPlan plan)
    {
        if (member is null)
        {
            return Add(plan);
        }

        return board.IsBetter(plan, member.Plan) ? Move(member, plan) : member;
    }

    /// <summary>The same, whether the plan is better or not.</summary>
    public Member? Move(Member member, ScoredPlan plan)
    {
        if (members.Remove(member))
        {
            Trails.Remove(member.Plan.Plan);
        }

        member.Plan = plan;
        return Enter(member);
    }

    private Member? Enter(Member member)
    {
        int position = members.Count(other => board.IsBetter(other.Plan, member.Plan));
        if (position < members.Count && board.Ties(members[position].Plan, member.Plan))
        {
            return null;
        }

        members.Insert(position, member);
        Trails.Add(member.Plan.Plan);
        return member;
    }
}
