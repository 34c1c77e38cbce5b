namespace IslandAco.Colonies.Focused;

/// <summary>The default colony. It keeps MACS's frame, but each ant rebuilds only a small part of the colony's plan.</summary>
internal sealed class FocusedKind : ColonyKind
{
    public const string Key = "focused";

    public override string Name => Key;

    public override void Validate(Settings settings) => FocusedSettings.Read(settings);

    public override string? FindUnsupported(Problem problem) => null;

    public override IColony Create(Problem problem, Settings settings, ulong seed) => new FocusedColony(problem, FocusedSettings.Read(settings), seed);
}
