namespace IslandAco.Colonies.Focused.Directing;

/// <summary>
/// Sets the penalty on shared trails, so that a population's diversity lasts for as long as there is time to use it.
/// Penalties are in spacings of the stops.
/// </summary>
/// <param name="population">The plans, as recombination begins.</param>
/// <param name="isOn">If not, the penalty is always 0.</param>
internal sealed class DiversityControl(Population population, bool isOn)
{
    /// <summary>The share of the time by which the diversity should have fallen evenly to nothing, and at which the penalty ends.</summary>
    private const double End = 0.85;

    // The penalty at the start. A small population stands for a small budget, in which it would not converge in any case.
    private const double FirstPenaltyPerMember = 0.02;
    private const double MostFirstPenalty = 0.2;

    /// <summary>What the penalty would rise by if all diversity were lost ahead of time.</summary>
    private const double PenaltyForShortfall = 0.8;

    private readonly double firstDiversity = population.Trails.Diversity;
    private readonly double firstPenalty = Math.Min(MostFirstPenalty, FirstPenaltyPerMember * population.Members.Count);
    private double scale = isOn ? 1 : 0;

    public double PenaltyAt(double progress)
    {
        double left = 1 - (progress / End);
        double diversity = population.Trails.Diversity;
        if (left <= 0 || diversity <= 0 || firstDiversity <= 0)
        {
            return 0;
        }

        double shortfall = Math.Max(0, 1 - (diversity / (firstDiversity * left)));
        return scale * ((firstPenalty * left) + (PenaltyForShortfall * shortfall));
    }

    /// <summary>Halves the penalty the first time that it holds up all progress, and ends it the second.</summary>
    public void Relax() => scale = Math.Max(0, scale - 0.5);
}
