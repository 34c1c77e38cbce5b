namespace IslandAco.Checking;

/// <summary>Sorts a fleet into kinds that no rule or cost tells apart, so that a thousand like vehicles are tried once.</summary>
internal sealed class VehicleKinds : IEqualityComparer<Vehicle>
{
    private readonly ProblemIndex index;
    private readonly HashSet<int> members;
    private readonly int[] firstOfEach;

    public VehicleKinds(ProblemIndex index, IEnumerable<int> vehicles)
    {
        this.index = index;
        members = [.. vehicles];
        firstOfEach = [.. members.Order().DistinctBy(vehicle => index.Problem.Vehicles[vehicle], this)];
    }

    public IReadOnlyList<int> OneOfEach => firstOfEach;

    /// <summary>The vehicles to try for an order: those that it names, or else one of each kind.</summary>
    public IEnumerable<int> For(int[] order)
    {
        IReadOnlyList<Stop> stops = index.Problem.Stops;
        return (stops[order[0]].AllowedVehicles ?? stops[order[^1]].AllowedVehicles)
            ?.Where(vehicle => members.Contains(vehicle) && (order.Length == 1 || RouteAudit.Allows(stops[order[1]], vehicle))) ?? firstOfEach;
    }

    public bool Equals(Vehicle? x, Vehicle? y) => x is not null && y is not null && Facts(x).Equals(Facts(y))
        && x.Capacity.SequenceEqual(y.Capacity) && x.Skills.SequenceEqual(y.Skills)
        && x.Breaks.Count == y.Breaks.Count && (x.Breaks.Count == 0 || x.Breaks.Zip(y.Breaks).All(pair => AreAlike(pair.First, pair.Second)));

    public int GetHashCode(Vehicle obj)
    {
        var hash = new HashCode();
        hash.Add(Facts(obj));
        AddAll(obj.Capacity);
        AddAll(obj.Skills);
        foreach (DriverBreak pause in obj.Breaks)
        {
            hash.Add(pause.Duration);
            AddAll(pause.Windows);
            AddAll(pause.MaxLoad);
        }

        return hash.ToHashCode();

        void AddAll<T>(IReadOnlyList<T> items)
        {
            for (int i = 0; i < items.Count; i++)
            {
                hash.Add(items[i]);
            }
        }
    }

    private static bool AreAlike(DriverBreak x, DriverBreak y) => x.Duration == y.Duration && x.Windows.SequenceEqual(y.Windows) && x.MaxLoad.SequenceEqual(y.MaxLoad);

    /// <summary>Without its names and lists, a vehicle compares by value; a member added later is then covered too.</summary>
    private static Vehicle Facts(Vehicle vehicle) =>
        vehicle with { Id = "", Description = null, Notes = [], PinnedStart = [], Capacity = [], Skills = [], Breaks = [] };
}
