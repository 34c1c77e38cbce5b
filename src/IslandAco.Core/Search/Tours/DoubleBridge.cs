using System.Runtime.CompilerServices;

namespace IslandAco.Search.Tours;

/// <summary>Martin, Otto and Felten's (1991) kick, which no chain undoes, at four edges that short random walks lead to.</summary>
internal sealed class DoubleBridge(TourGraph graph, ArrayTour tour, LinKernighan descent, RandomStream random)
{
    private const int WalkSteps = 25;

    /// <summary>Gives what it adds to the cost. If the walks find no four edges, nothing changes.</summary>
    [MethodImpl(Jit.Hot)]
    public double Kick(int seed)
    {
        Span<int> cuts = [seed, seed, seed, seed];
        Span<int> positions = [0, 0, 0, 0];
        for (int i = 0; i < cuts.Length; i++)
        {
            cuts[i] = i == 0 ? seed : Walk(cuts[i - 1]);
            positions[i] = tour.PositionOf(cuts[i]);
            if (cuts[..i].Contains(cuts[i]) || graph.IsFixed(cuts[i], tour.Next(cuts[i])))
            {
                return 0;
            }
        }

        positions.Sort(cuts);
        (int a, int b, int c, int d) = (cuts[0], cuts[1], cuts[2], cuts[3]);
        (int afterA, int afterB, int afterC, int afterD) = (tour.Next(a), tour.Next(b), tour.Next(c), tour.Next(d));
        tour.Reverse(a, afterA, d);
        tour.Reverse(a, d, afterC);
        tour.Reverse(d, c, afterB);
        tour.Reverse(c, b, afterA);
        foreach (int node in (ReadOnlySpan<int>)[a, b, c, d, afterA, afterB, afterC, afterD])
        {
            descent.Activate(node);
        }

        double removed = graph.Cost(a, afterA) + graph.Cost(b, afterB) + graph.Cost(c, afterC) + graph.Cost(d, afterD);
        return graph.Cost(a, afterC) + graph.Cost(d, afterB) + graph.Cost(c, afterA) + graph.Cost(b, afterD) - removed;
    }

    [MethodImpl(Jit.Hot)]
    private int Walk(int node)
    {
        for (int step = 0; step < WalkSteps; step++)
        {
            Candidate[] candidates = graph.CandidatesOf(node);
            node = candidates.At(random.Next(candidates.Length)).Node;
        }

        return node;
    }
}
