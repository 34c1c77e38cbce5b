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
