namespace IslandAco.Cooperation;

/// <summary>The keys under <c>exchange</c>; the defaults' file explains each.</summary>
internal sealed record ExchangeSettings(
    double? IntervalSeconds,
    int? IntervalAnts,
    Topology Topology,
    bool Migration,
    double TrailBlend,
    bool Refinement,
    bool RouteExchange,
    bool Regions)
{
    public static ExchangeSettings Read(Settings settings) => new(
        IsAuto(settings, "exchange.interval") ? null : settings.Number("exchange.interval", 0.001, 3600),
        IsAuto(settings, "exchange.interval-ants") ? null : settings.Integer("exchange.interval-ants", 1, int.MaxValue),
        Enum.Parse<Topology>(settings.Choice("exchange.topology", "ring", "all", "star", "random"), ignoreCase: true),
        settings.Switch("exchange.migration"),
        settings.Number("exchange.trail-blend", 0, 1),
        settings.Switch("exchange.refinement"),
        settings.Switch("exchange.route-exchange"),
        settings.Switch("exchange.regions"));

    private static bool IsAuto(Settings settings, string key) => settings.Text(key).Equals("auto", StringComparison.OrdinalIgnoreCase);
}
