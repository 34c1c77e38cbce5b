using IslandAco.Cooperation;

namespace IslandAco.Colonies.Focused.Directing;

/// <summary>How a generation spends its part of the job. Plans are cooled in waves, several side by side, and then recombined.</summary>
/// <param name="Start">The share of the job at which it begins.</param>
/// <param name="ColdAt">When the last wave ends and recombination begins.</param>
/// <param name="End">When the next generation begins.</param>
/// <param name="Waves">The coolings that follow one another.</param>
/// <param name="TeamSize">The most islands that share one plan by regions.</param>
/// <param name="FirstCooling">Where a cooling starts: a short one cannot afford much heat, and a small problem needs little.</param>
internal sealed record GenerationSchedule(double Start, double ColdAt, double End, int Waves, int TeamSize, double FirstCooling)
{
    /// <summary>A budget for more plans than this goes to several generations.</summary>
    public const int MostPlans = 24;

    /// <summary>A generation of fewer orders would leave none for recombination.</summary>
    public const int FewestOrders = 6;

    /// <summary>Coolings that start within this much of each other give plans of the same quality.</summary>
    private const double SimilarHeat = 0.2;

    /// <summary>The phase of its waves: fresh coolings, or variants of the best plan so far.</summary>
    public Phase Phase { get; init; } = Phase.Cooling;

    private double WaveLength => (ColdAt - Start) / Waves;

    /// <summary>Whether another differs too little to be worth the coolings that a change to it would lose.</summary>
    public bool Resembles(GenerationSchedule other) =>
        (Waves, TeamSize, End) == (other.Waves, other.TeamSize, other.End) && Math.Abs(FirstCooling - other.FirstCooling) < SimilarHeat;

    /// <summary>The wave that runs at a share of the job; <see cref="Waves"/> once recombination has begun.</summary>
    public int WaveAt(double progress)
    {
        bool recombines = progress >= ColdAt && ColdAt < End;
        return recombines ? Waves : Math.Clamp((int)((progress - Start) / WaveLength), 0, Waves - 1);
    }

    /// <summary>The part of a wave's cooling that an order covers. Its first order starts the cooling, and its last ends it.</summary>
    public (double From, double To) CoolingOf(int wave, double orderFrom, double orderTo)
    {
        double waveStart = Start + (wave * WaveLength);
        double halfOrder = (orderTo - orderFrom) / 2;
        double from = orderFrom - halfOrder < waveStart ? 0 : (orderFrom - waveStart) / WaveLength;
        double to = orderTo + halfOrder >= waveStart + WaveLength ? 1 : (orderTo - waveStart) / WaveLength;
        return (double.Lerp(FirstCooling, 1, Math.Min(from, 1)), double.Lerp(FirstCooling, 1, Math.Max(to, 0)));
    }

    /// <summary>The share of the recombination that is done.</summary>
    public double RecombinationAt(double progress) => Math.Clamp((progress - ColdAt) / (End - ColdAt), 0, 1);
}
