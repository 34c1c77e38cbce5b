using IslandAco.Colonies.Ants;
using IslandAco.Colonies.Flat;

namespace IslandAco.Colonies.Macs;

internal sealed class MacsKind : PublishedKind<MacsSettings>
{
    public override string Name => "macs";

    public override bool IsPaired => true;

    protected override MacsSettings Read(Settings settings) => new(
        AntSettings.ReadAnts(settings, Name),
        settings.Number("macs.q0", 0, 1),
        AntSettings.ReadBeta(settings, Name),
        settings.Number("macs.rho", 0, 1),
        settings.Integer("macs.cross-length", 0, 50),
        settings.Integer("macs.cross-neighbours", 1, Successors.Most));

    protected override AntColony Create(FlatProblem flat, MacsSettings settings, AntSettings shared, ulong seed) =>
        new MacsColony(flat, settings, shared, seed);
}

/// <summary>The keys under <c>islandaco.macs</c>. A <paramref name="CrossLength"/> of 0 switches the local search off.</summary>
internal sealed record MacsSettings(int Ants, double Q0, double Beta, double Rho, int CrossLength, int CrossNeighbours);
