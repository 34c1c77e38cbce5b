namespace IslandAco;

/// <summary>Who goes where, in which order. Stops on no route are unassigned. Nothing is known of its validity until it is checked.</summary>
/// <param name="Routes">The routes of the vehicles in use.</param>
public sealed record Plan(IReadOnlyList<PlannedRoute> Routes)
{
    internal static Plan Empty { get; } = new([]);
}

/// <summary>One vehicle's stops.</summary>
/// <param name="Vehicle">The index in <see cref="Problem.Vehicles"/>.</param>
/// <param name="Stops">Indexes in <see cref="Problem.Stops"/>, in visiting order, without the start and the end.</param>
public sealed record PlannedRoute(int Vehicle, IReadOnlyList<int> Stops);
