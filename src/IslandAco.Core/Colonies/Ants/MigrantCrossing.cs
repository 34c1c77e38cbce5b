using IslandAco.Colonies.Flat;

namespace IslandAco.Colonies.Ants;

/// <summary>Crosses the elite with an order's migrants in turn, a few children after each ant.</summary>
internal sealed class MigrantCrossing(FlatProblem flat, RandomStream random)
{
    /// <summary>A child costs about as much as an ant without local search, and an order has 200 ants or more.</summary>
    private const int ChildrenPerOrder = 40;

    /// <summary>Leaves the ants a share of an order that is much shorter.</summary>
    private const int ChildrenPerAnt = 10;

    private readonly RouteCrossover crossover = new(flat, random);
    private readonly List<Tour> migrants = [];
    private int made;
    private int allowed;

    public Tour Child { get; } = new(flat);

    public void Begin(IReadOnlyList<Plan> plans)
    {
        made = 0;
        allowed = 0;
        migrants.Clear();
        foreach (Plan plan in plans)
        {
            var migrant = new Tour(flat);
            if (migrant.TryLoad(plan) && migrant.Served > 0)
            {
                migrants.Add(migrant);
            }
        }
    }

    public void CountAnt() => allowed = migrants.Count == 0 ? 0 : Math.Min(ChildrenPerOrder, allowed + ChildrenPerAnt);

    /// <summary>Builds the next <see cref="Child"/> and returns the migrant that it comes from; null if none is due.</summary>
    public Tour? Cross(Tour elite)
    {
        if (made == allowed)
        {
            return null;
        }

        Tour migrant = migrants[made++ % migrants.Count];
        crossover.Cross(elite, migrant, Child);
        return migrant;
    }
}
