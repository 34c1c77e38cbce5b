using IslandAco.Cooperation;
using IslandAco.Pheromones;
using IslandAco.Search.Compiling;

namespace IslandAco.Colonies.Focused;

/// <summary>A search of one instance, with its kind of rules hidden.</summary>
internal interface IFocusedSearch : IDisposable
{
    Instance Instance { get; }

    /// <summary>Starts from these routes. With <paramref name="complete"/>, the first runs insert the stops that they lack.</summary>
    void Load(IReadOnlyList<PlannedRoute> routes, bool complete);

    /// <summary>Takes up an order. Until the cooling reaches <paramref name="forgetsUntil"/>, the latest plan counts as the best.</summary>
    void Begin(WorkOrder order, double forgetsUntil);

    /// <summary>Runs ants at a point of the cooling, from 0 to 1. Gives their number, which is 0 while the first plan is being built.</summary>
    int Run(int ants, double cooling);

    Plan Best();

    /// <summary>Null if trails are switched off.</summary>
    TrailSnapshot? TakeSnapshot();
}
