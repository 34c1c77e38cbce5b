using System.Buffers;
using System.Runtime.CompilerServices;
using IslandAco.Search.Kernel;

namespace IslandAco.Search.Compiling;

/// <summary>
/// A problem, or a region of one, laid out for the search and shared by any number of threads.
/// Its stops are numbered from 0 in spatial order; each is a place of its own, and the vehicles' terminals follow.
/// </summary>
internal sealed class Instance : IDisposable
{
    private static readonly ConditionalWeakTable<Problem, Lazy<Instance>> Wholes = [];

    private readonly int[] localIndexes;
    private readonly Dictionary<int, int> typeOfGroup = [];
    private readonly int[] groups;

    public Instance(Problem problem, IEnumerable<int> stops, IEnumerable<int> vehicles)
    {
        Problem = problem;
        Originals = SpatialOrder.Sort(problem, stops);
        localIndexes = ArrayPool<int>.Shared.Rent(problem.Stops.Count);
        for (int stop = 0; stop < Count; stop++)
        {
            localIndexes[Originals[stop]] = stop;
        }

        groups = FleetGroups.Of(problem);
        int[][] fleet = [.. vehicles.GroupBy(vehicle => groups[vehicle]).Select(group => group.ToArray())];
        int?[] terminals = [.. fleet.Select(alike => problem.Vehicles[alike[0]]).SelectMany(vehicle => (int?[])[vehicle.Start, vehicle.End]).Distinct()];
        var terminalIndexes = terminals.Index().ToDictionary(terminal => terminal.Item ?? -1, terminal => Count + terminal.Index);
        Tables = new ArcTables(problem, [.. Originals.Select(stop => (int?)problem.Stops[stop].Place), .. terminals]);
        Types = new VehicleType[fleet.Length];
        foreach ((int type, int[] alike) in fleet.Index())
        {
            Vehicle vehicle = problem.Vehicles[alike[0]];
            var ends = (terminalIndexes[vehicle.Start ?? -1], terminalIndexes[vehicle.End ?? -1]);
            Types[type] = new VehicleType(problem, alike, ends, Tables, fleet.Length == 1);
            typeOfGroup[groups[alike[0]]] = type;
        }

        Stops = StopCompiler.Compile(this);
        Features = new RulesInUse(this);
        Rows = new TravelRows(this);
        Neighbours = new NeighbourLists(this);
    }

    public Problem Problem { get; }

    /// <summary>The problem's index of each stop.</summary>
    public int[] Originals { get; }

    public int Count => Originals.Length;

    public StopData[] Stops { get; }

    public VehicleType[] Types { get; }

    public ArcTables Tables { get; }

    public RulesInUse Features { get; }

    public TravelRows Rows { get; }

    public NeighbourLists Neighbours { get; }

    /// <summary>The whole problem, compiled once for all islands in the process. It is never disposed.</summary>
    public static Instance Whole(Problem problem) =>
        Wholes.GetValue(
            problem,
            whole => new(() => new Instance(whole, Enumerable.Range(0, whole.Stops.Count), Enumerable.Range(0, whole.Vehicles.Count)))).Value;

    public Stop Source(int stop) => Problem.Stops[Originals[stop]];

    /// <summary>The instance's index of a problem's stop, or -1 if it lies outside.</summary>
    public int Local(int original)
    {
        // The array is pooled and never cleared, so an entry counts only if it points back.
        int stop = localIndexes[original];
        return (uint)stop < (uint)Count && Originals[stop] == original ? stop : -1;
    }

    /// <summary>The type of a problem's vehicle, or -1 if the instance has none like it.</summary>
    public int TypeOf(int vehicle) => typeOfGroup.GetValueOrDefault(groups[vehicle], -1);

    public void Dispose()
    {
        Tables.Dispose();
        Rows.Dispose();
        ArrayPool<int>.Shared.Return(localIndexes);
    }
}
