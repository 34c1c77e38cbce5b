using System.Numerics;
using System.Runtime.CompilerServices;
using IslandAco.Evaluation;
using IslandAco.Search.Compiling;

namespace IslandAco.Search.Tours;

/// <summary>An edge that a tour may be given.</summary>
internal readonly record struct Candidate(int Node, double Cost);

/// <summary>
/// One vehicle's route as a symmetric travelling salesman problem, for one thread. The nodes are the stops in spatial order, and then the
/// route's start and end, which an edge joins that is too cheap ever to be removed.
/// </summary>
internal sealed class TourGraph
{
    // A node's candidates: the nearest, and on a map some in each quadrant, which lead out of a cluster.
    private const int NearestOnMap = 5;
    private const int NearestPerQuadrant = 1;
    private const int NearestInMatrix = 10;

    // Near nodes have near numbers, so a node gets this many cells of the cache for the edges to the nodes after it.
    private const int CellsPerNode = 32;
    private const int MostCells = 1 << 16;

    private readonly Trips trips;
    private readonly Trip rates;
    private readonly int?[] places;
    private readonly PointTree? map;
    private readonly Candidate[]?[] candidates;
    private readonly (long Edge, double Cost)[] cache;

    public TourGraph(Problem problem, Vehicle vehicle)
    {
        Originals = SpatialOrder.Sort(problem, Enumerable.Range(0, problem.Stops.Count));
        places = [.. Originals.Select(stop => (int?)problem.Stops[stop].Place), vehicle.Start, vehicle.End];
        rates = VehicleType.RatesOf(problem, vehicle);
        rates = rates with { Duration = rates.Duration / vehicle.SpeedFactor };
        trips = new Trips(problem, vehicle.Profile);
        map = problem.Profiles[vehicle.Profile].FollowsLines
            ? new PointTree(SpatialOrder.Locate(problem, Originals))
            : null;
        candidates = new Candidate[Size][];
        cache = new (long, double)[Math.Min(MostCells, BitOperations.RoundUpToPowerOf2((uint)(Size * CellsPerNode)))];
    }

    /// <summary>The problem's index of each stop.</summary>
    public int[] Originals { get; }

    public int Start => Originals.Length;

    public int End => Start + 1;

    public int Size => Start + 2;

    public bool IsFixed(int one, int other) => one >= Start && other >= Start;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Cost(int one, int other)
    {
        (int low, int high) = (Math.Min(one, other), Math.Max(one, other));
        long edge = ((long)high << 32) | (uint)low;
        ref (long Edge, double Cost) cell = ref cache.At(((low * CellsPerNode) + (high & (CellsPerNode - 1))) & (cache.Length - 1));
        if (cell.Edge != edge)
        {
            cell = (edge, Measure(low, high));
        }

        return cell.Cost;
    }

    /// <summary>Cheapest first. They are found on first use, so that a large problem starts at once.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Candidate[] CandidatesOf(int node) => candidates.At(node) ??= FindCandidates(node);

    /// <summary>For each node of a path, the cost up to it.</summary>
    [MethodImpl(Jit.Hot)]
    public double[] CostsAlong(ReadOnlySpan<int> path)
    {
        var sums = new double[path.Length];
        for (int i = 1; i < path.Length; i++)
        {
            sums[i] = sums[i - 1] + Cost(path[i - 1], path[i]);
        }

        return sums;
    }

    private double Measure(int low, int high) => low >= Start ? -Bounds.Never : high == Start ? Price(high, low) : Price(low, high);

    private double Price(int from, int to) => ArcTable.Weigh(trips.Between(places[from], places[to]), rates);

    [MethodImpl(Jit.Hot)]
    private Candidate[] FindCandidates(int node)
    {
        List<Candidate> found = [];
        if (map is null || node >= Start)
        {
            AddCheapest(node, found);
        }
        else
        {
            AddNear(node, map, found);
        }

        for (int terminal = Start; terminal <= End && node < Start; terminal++)
        {
            if (Cost(node, terminal) < found[^1].Cost)
            {
                Add(found, new Candidate(terminal, Cost(node, terminal)));
            }
        }

        return [.. found];
    }

    [MethodImpl(Jit.Hot)]
    private void AddCheapest(int node, List<Candidate> found)
    {
        // Ties go to the stops numbered after it, or a crowd at one address would all list the same few.
        for (int step = 1; step <= Start; step++)
        {
            int other = (node + step) % Start;
            double cost = Measure(Math.Min(node, other), Math.Max(node, other));
            if (other != node && (found.Count < NearestInMatrix || cost < found[^1].Cost))
            {
                Add(found, new Candidate(other, cost));
                found.RemoveRange(Math.Min(found.Count, NearestInMatrix), Math.Max(0, found.Count - NearestInMatrix));
            }
        }
    }

    [MethodImpl(Jit.Hot)]
    private void AddNear(int node, PointTree tree, List<Candidate> found)
    {
        Span<int> near = stackalloc int[NearestOnMap + (4 * NearestPerQuadrant)];
        int count = tree.Find(node, near[..NearestOnMap]);
        for (int quadrant = 0; quadrant < 4; quadrant++)
        {
            count += tree.Find(node, near.Slice(count, NearestPerQuadrant), quadrant < 2 ? -1 : 1, quadrant % 2 == 0 ? -1 : 1);
        }

        for (int i = 0; i < count; i++)
        {
            if (!near[..i].Contains(near[i]))
            {
                Add(found, new Candidate(near[i], Cost(node, near[i])));
            }
        }
    }

    private static void Add(List<Candidate> sorted, Candidate candidate)
    {
        int rank = sorted.Count;
        while (rank > 0 && sorted[rank - 1].Cost > candidate.Cost)
        {
            rank--;
        }

        sorted.Insert(rank, candidate);
    }
}
