namespace IslandAco.Cooperation;

/// <summary>Decides when the refiner is asked about the best plan. It shares the colonies' threads, so it gets a small share of the time.</summary>
internal sealed class RefinerQueue(bool isOn, bool isInStep, Scoreboard board)
{
    private const double RestPerSecondWorked = 50;
    private const double LeastRestSeconds = 0.1;
    private const double MostSeconds = 0.5;
    private const int RoundsBetweenRequests = 10;

    private ScoredPlan? refined;
    private double askedAt;
    private double restsUntil;
    private int rounds;

    public bool IsBusy { get; private set; }

    /// <summary>In step, call it when a round has ended.</summary>
    public RefineRequest? Request(double now, double? secondsLeft, bool isLast)
    {
        bool isRested = isLast || (isInStep ? rounds++ % RoundsBetweenRequests == 0 : now >= restsUntil);
        if (!isOn || IsBusy || !isRested || ReferenceEquals(refined, board.Best) || board.Best.Plan.Routes.Count == 0 || secondsLeft < 0.01)
        {
            return null;
        }

        (IsBusy, askedAt, refined) = (true, now, board.Best);
        return new RefineRequest(board.Best.Plan, isInStep ? secondsLeft : Math.Min(MostSeconds, secondsLeft.GetValueOrDefault() / 20));
    }

    public void Receive(Plan? plan, double now)
    {
        (IsBusy, restsUntil) = (false, now + Math.Max(LeastRestSeconds, RestPerSecondWorked * (now - askedAt)));
        if (plan is not null && ReferenceEquals(board.Submit(plan), board.Best))
        {
            refined = board.Best;
        }
    }
}
