namespace IslandAco.Colonies.Focused;

/// <summary>What all the searches of one focused colony share.</summary>
internal sealed record ColonyState(FocusedSettings Settings, RandomStream Random, CommonPrice AbsencePrice);
