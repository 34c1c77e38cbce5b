namespace IslandAco.Colonies.Focused;

/// <summary>Paces the ants that heal a graft: a short cooling around its wounds, given up early if it looks worse than most.</summary>
internal sealed class Healing(double spacing)
{
    private static readonly int AntsPerWound = (int)Tune.Get("heal", 30);
    private static readonly double JudgedAt = Tune.Get("judge", 0.2);
    private static readonly double PassedShare = Tune.Get("pass", 0.25);

    private int length;
    private int done;
    private double passMark = 5 * spacing;

    public bool IsOver => done >= length;

    public double Progress => (double)done / length;

    public void Begin(int wounds) => (length, done) = (AntsPerWound * wounds, 0);

    public void End() => done = length;

    /// <summary>Counts an ant, after which the plan costs this much more than before the graft.</summary>
    public void Observe(double excess)
    {
        if (++done == (int)(JudgedAt * length))
        {
            bool passes = excess < passMark;
            passMark *= Math.Exp(0.2 * (PassedShare - (passes ? 1 : 0)));
            done = passes ? done : length;
        }
    }
}
