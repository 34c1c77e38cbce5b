using IslandAco.Search;
using IslandAco.Search.Kernel;

namespace IslandAco.Colonies.Focused;

/// <summary>The keys under <c>focused</c>; the defaults' file explains each.</summary>
internal sealed record FocusedSettings(
    double FirstTemperature,
    double LastTemperature,
    double MeanRemoved,
    int LongestString,
    double LinkShare,
    double BlinkRate,
    double CompleteShare,
    double OverloadedShare,
    bool UsesTrails,
    double Evaporation,
    KernelKind Kernel)
{
    /// <summary>How far a cooling slows down in its middle, from 0 to 1.</summary>
    private const double Lingering = 0.5;

    // A large problem gets so few ants for each stop that it must keep the shape of its first plan, and its arcs are seldom worth a link.
    private const double LargeHeat = 0.3;
    private const double LargeLinks = 0.65;

    /// <summary>To remove more of a tiny problem's stops, on average, takes longer and seldom finds a better plan.</summary>
    private const double MostRemovedShare = 0.25;
    private const double AlwaysRemovable = 5;

    public FocusedSettings For(Problem problem)
    {
        if (!Scale.IsLarge(problem))
        {
            return this with { MeanRemoved = Math.Min(MeanRemoved, Math.Max(AlwaysRemovable, MostRemovedShare * problem.Stops.Count)) };
        }

        return this with
        {
            FirstTemperature = LargeHeat * FirstTemperature,
            LastTemperature = LargeHeat * LastTemperature,
            LinkShare = LargeLinks * LinkShare,
        };
    }

    /// <summary>In spacings. A cooling hurries through its hottest and its coldest part, since plans take their shape in between.</summary>
    public double TemperatureAt(double cooling)
    {
        double lingered = cooling + (Lingering * Math.Sin(2 * Math.PI * cooling) / (2 * Math.PI));
        return FirstTemperature * Math.Pow(LastTemperature / FirstTemperature, lingered);
    }

    public static FocusedSettings Read(Settings settings)
    {
        double first = settings.Number("focused.first-temperature", 1e-6, 1000);
        return new FocusedSettings(
            first,
            settings.Number("focused.last-temperature", 1e-6, first),
            settings.Number("focused.mean-removed", 1, 100),
            settings.Integer("focused.longest-string", 1, 100),
            settings.Number("focused.link-share", 0, 0.9),
            settings.Number("focused.blink-rate", 0, 0.5),
            settings.Number("focused.complete-share", 0.01, 1),
            settings.Number("focused.overloaded-share", 0, 1),
            settings.Switch("focused.trails"),
            settings.Number("focused.evaporation", 0.0001, 1),
            settings.Switch("focused.vectors") ? InsertionKernel.Widest : KernelKind.Scalar);
    }
}
