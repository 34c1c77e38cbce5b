using IslandAco.Checking;
using IslandAco.Rules;

namespace IslandAco.Cooperation;

/// <summary>
/// Finds out whether a small problem is easy, before the usual schedule spreads its coolings over the whole time. Each order is a trial:
/// a short cooling that starts hot enough to forget its plan. The search has converged once enough trials have ended in the best plan.
/// While they disagree they grow longer, and in the end the usual schedule takes over.
/// </summary>
internal sealed class Trials(SearchJob job, Scoreboard board)
{
    /// <summary>On larger problems, trials seldom agree within the default time.</summary>
    public const int MostStops = 50;

    /// <summary>The share of the time after which the usual schedule takes over.</summary>
    private const double LatestShare = 0.3;

    // These four were tuned together on 15 and 20 stops. With shorter, colder or fewer trials, more of them agreed on a poorer plan.
    private const double FirstCooling = 0.15;
    private const double LeastAnts = 400;
    private const double TrialsPerDoubling = 12;
    private const int Agreement = 5;

    /// <summary>Ants under the plain rules are so quick that longer trials still end within a few milliseconds.</summary>
    private const double LeastPlainAnts = 1200;

    /// <summary>Keeps the ants of a very long run of trials within range.</summary>
    private const double MostDoublings = 30;

    private readonly Lazy<int> fleetBound = new(() => FleetBound.Least(job.Problem));
    private readonly double leastAnts = RulesInUse.Of(job.Problem).ArePlain ? LeastPlainAnts : LeastAnts;
    private readonly Dictionary<long, Role> running = [];
    private ScoredPlan reference = board.Best;
    private int agreeing;
    private int fruitless;
    private int dealt;
    private double? end;

    /// <summary>Where the rank is in doubt, nearly as many trials must also have failed to better it.</summary>
    public bool HaveConverged => agreeing >= Agreement && EqualsBest(reference) && (fruitless >= Agreement - 1 || !MayRankBetter);

    /// <summary>Whether a plan might serve more stops, or need fewer vehicles where they count.</summary>
    private bool MayRankBetter =>
        board.Best.Score.Unserved > 0 || (job.Problem.Objective == Objective.Vehicles && board.Best.Score.Vehicles > fleetBound.Value);

    public bool GoOnAt(double now)
    {
        end ??= double.Lerp(now, job.Seconds.GetValueOrDefault(), LatestShare);
        return now < end;
    }

    /// <summary>Makes a trial of an island's next order. Every other one takes the VEI role, while a better rank may be had.</summary>
    public WorkOrder Direct(IslandRecord island, WorkOrder order, double now)
    {
        int stops = job.Problem.Stops.Count;
        double ants = Math.Max(leastAnts, stops * stops) * Math.Pow(2, Math.Min(MostDoublings, dealt / TrialsPerDoubling));
        bool adopts = island.Held is null ? island.IsLatecomer : board.Outranks(board.Best, island.Held);
        Role role = ++dealt % 2 == 0 && island.Ants > 0 && MayRankBetter ? Role.Vei : Role.Time;
        running[order.Serial] = role;
        return order with
        {
            Role = role,
            Adopt = adopts ? board.Best.Plan : null,
            Ants = (long)ants,
            Seconds = job.Seconds - now,
            ProgressFrom = FirstCooling,
            ProgressTo = 1,
        };
    }

    /// <summary>Takes in any report, with its plan as checked.</summary>
    public void Receive(IslandReport report, ScoredPlan? plan)
    {
        if (!running.Remove(report.Serial, out Role role) || report.Ants == 0)
        {
            return;
        }

        fruitless = board.Outranks(board.Best, reference) ? 0 : fruitless + (role == Role.Vei ? 1 : 0);
        agreeing = (EqualsBest(reference) ? agreeing : 0) + (role == Role.Time && EqualsBest(plan) ? 1 : 0);
        reference = board.Best;
    }

    /// <summary>In rank and cost. What only breaks ties does not steer a cooling, so trials need not agree on it.</summary>
    private bool EqualsBest(ScoredPlan? plan) =>
        plan is not null && !board.Outranks(board.Best, plan) && plan.Score.Cost <= Tolerance.Checked(board.Best.Score.Cost);
}
