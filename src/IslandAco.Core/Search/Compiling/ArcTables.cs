namespace IslandAco.Search.Compiling;

/// <summary>An instance's tables, one for each profile and measure, however many vehicle types use it.</summary>
/// <param name="problem">The source of the trips.</param>
/// <param name="places">The problem's place for each of the instance's; null for the open end of a route.</param>
internal sealed class ArcTables(Problem problem, int?[] places) : IDisposable
{
    /// <summary>The most places whose trips are tabulated: 32 MB a table.</summary>
    public const int LargestTable = 2048;

    /// <summary>Cells in all of an instance's tables. Any further table is worked out on demand.</summary>
    private const long CellBudget = 8L * LargestTable * LargestTable;

    private readonly Dictionary<(string Profile, Trip Weights), ArcTable> tables = [];

    public int?[] Places => places;

    public bool AreTabulated => places.Length <= LargestTable;

    public ArcTable Get(string profile, Trip weights)
    {
        // Without a matrix of its own a duration is a multiple of the distance, and at speed 1 the same table.
        if (problem.Profiles[profile] is { Durations: null } travel)
        {
            weights = new Trip(weights.Distance + (weights.Duration / travel.Speed), 0, weights.Cost);
        }

        if (!tables.TryGetValue((profile, weights), out ArcTable? table))
        {
            bool tabulate = AreTabulated && (tables.Count + 1L) * places.Length * places.Length <= CellBudget;
            table = tables[(profile, weights)] = new ArcTable(new Trips(problem, profile), places, weights, tabulate);
        }

        return table;
    }

    public void Dispose()
    {
        foreach (ArcTable table in tables.Values)
        {
            table.Dispose();
        }
    }
}
