using IslandAco.Colonies.Ants;
using IslandAco.Colonies.Flat;

namespace IslandAco.Colonies.Urgency;

internal sealed class UrgencyKind : PublishedKind<UrgencySettings>
{
    public override string Name => "urgency";

    protected override UrgencySettings Read(Settings settings) => new(
        AntSettings.ReadAnts(settings, Name),
        settings.Number("urgency.alpha", 0, 3),
        AntSettings.ReadBeta(settings, Name),
        settings.Number("urgency.a", 0.001, 1000),
        settings.Number("urgency.b", 0.001, 1000),
        settings.Number("urgency.q0", 0, 1),
        settings.Number("urgency.phi", 0, 1),
        settings.Number("urgency.rho", 0, 1),
        settings.Choice("urgency.depositor", "best-so-far", "iteration-best") == "iteration-best");

    protected override AntColony Create(FlatProblem flat, UrgencySettings settings, AntSettings shared, ulong seed) =>
        new UrgencyColony(flat, settings, shared, seed);
}

/// <summary>The keys under <c>islandaco.urgency</c>, named as in the paper: φ is the local rate, ρ the global one.</summary>
internal sealed record UrgencySettings(
    int Ants, double Alpha, double Beta, double A, double B, double Q0, double Phi, double Rho, bool IterationBestDeposits);
