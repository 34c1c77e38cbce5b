namespace IslandAco.Colonies.Focused;

/// <summary>Paces the ants that heal a graft: a short cooling around its wounds, given up early if it looks worse than most.</summary>
internal sealed class Healing(double spacing)
{
    private const int AntsPerWound = 30;
    private const double FirstHeat = 6;

    /// <summary>This far into a healing, only those that are among the best <see cref="PassedShare"/> so far go on.</summary>
    private const double JudgedAt = 0.2;
    private const double PassedShare = 0.25;

    private int length;
    private int done;
    private double passMark = 5 * spacing;

    public bool IsOver => done >= length;

    public double Progress => (double)done / length;

    /// <summary>As a multiple of the last temperature.</summary>
    public double Heat => FirstHeat * (1 - Progress);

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
