namespace IslandAco.Cooperation;

/// <summary>An idle island, and its next order as far as the budget decides it.</summary>
internal sealed record Draft(IslandRecord Island, WorkOrder Order);
