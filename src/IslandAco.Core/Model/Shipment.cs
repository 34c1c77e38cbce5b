namespace IslandAco;

/// <summary>Two stops that one vehicle serves in order, or that both stay unserved. Both have a prize, or neither.</summary>
/// <param name="Pickup">The index of the stop where the goods are loaded.</param>
/// <param name="Delivery">The index of the stop where they are unloaded.</param>
/// <param name="Amount">The load on board between the two, per dimension. Empty means none.</param>
public sealed record Shipment(int Pickup, int Delivery, IReadOnlyList<double> Amount);
