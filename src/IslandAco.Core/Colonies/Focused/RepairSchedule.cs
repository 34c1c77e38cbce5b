namespace IslandAco.Colonies.Focused;

/// <summary>
/// Decides which grafts get a repair, which is a short cooling around the changes, and paces its ants. Nearly all the gain comes from
/// grafts that look good from the start, so each is held against the others twice: at once, and early in its repair.
/// Both tests weigh the excess cost for each seed, so that large grafts have the same chance as small ones.
/// </summary>
internal sealed class RepairSchedule(double spacing)
{
    private const int AntsPerSeed = 30;

    /// <summary>As a multiple of the last temperature of a cooling.</summary>
    private const double FirstHeat = 6;

    // The share of grafts whose repair begins, the point at which those are judged again, and the share of them that go on.
    private const double BegunShare = 0.25;
    private const double JudgedAt = 0.15;
    private const double FinishedShare = 0.35;

    /// <summary>A usual excess for each seed, in spacings.</summary>
    private const double UsualExcess = 1.0 / 16;

    private readonly PassMark toBegin = new(BegunShare, UsualExcess * spacing);
    private readonly PassMark toFinish = new(FinishedShare, UsualExcess * spacing);
    private int seeds;
    private int done;

    public bool IsOver => done >= Length;

    public double Progress => (double)done / Length;

    /// <summary>As a multiple of the last temperature of a cooling.</summary>
    public double Heat => FirstHeat * (1 - Progress);

    private int Length => AntsPerSeed * seeds;

    /// <summary>The excess cost from which a graft with this many seeds gets no repair.</summary>
    public double BoundFor(int graftSeeds) => toBegin.Value * graftSeeds;

    /// <summary>Begins the repair of a graft if it stayed below its bound.</summary>
    public void Offer(int graftSeeds, bool isBelowBound)
    {
        toBegin.Note(isBelowBound);
        seeds = isBelowBound ? graftSeeds : 0;
        done = 0;
    }

    public void End() => done = Length;

    /// <summary>Counts an ant. True if the repair is now to be judged.</summary>
    public bool Advance() => ++done == (int)(JudgedAt * Length);

    /// <summary>Ends the repair unless it does well, given that the plan costs this much more than before the graft.</summary>
    public void Judge(double excess)
    {
        bool passes = excess < toFinish.Value * seeds;
        toFinish.Note(passes);
        if (!passes)
        {
            End();
        }
    }
}
