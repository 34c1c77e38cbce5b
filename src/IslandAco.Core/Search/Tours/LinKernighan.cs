using System.Runtime.CompilerServices;

namespace IslandAco.Search.Tours;

/// <summary>
/// Lin and Kernighan's (1973) descent, with a 3-opt move as its step, after Helsgaun (2000). As in their papers, a chain removes the
/// edges t1-t2, t3-t4 and t5-t6, adds t2-t3 and t4-t5, and is closed by the edge from its last node to t1.
/// </summary>
/// <param name="graph">The costs.</param>
/// <param name="tour">What it improves.</param>
/// <param name="leastGain">Less than this may be an error of rounding.</param>
internal sealed class LinKernighan(TourGraph graph, ArrayTour tour, double leastGain)
{
    private const int MostSteps = 6;
    private const int None = -1;

    private readonly Queue<int> active = [];
    private readonly bool[] isActive = new bool[graph.Size];

    /// <summary>The edges that the chain has added, which it may not remove again, each as two nodes.</summary>
    private readonly IndexList added = new(4 * MostSteps);

    /// <summary>Whether no node is left to start a chain from.</summary>
    public bool IsDone => active.Count == 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Activate(int node)
    {
        if (!isActive.At(node))
        {
            isActive.At(node) = true;
            active.Enqueue(node);
        }
    }

    /// <summary>Starts chains from the next active node, and gives the gain of the first that improves the tour, or 0.</summary>
    [MethodImpl(Jit.Hot)]
    public double Advance()
    {
        int t1 = active.Dequeue();
        isActive[t1] = false;
        double gain = Chain(t1, tour.Step(t1, 1));
        return gain > 0 ? gain : Chain(t1, tour.Step(t1, -1));
    }

    [MethodImpl(Jit.Hot)]
    private double Chain(int t1, int t2)
    {
        int changes = tour.Changes;
        double gain = graph.Cost(t1, t2);
        added.Clear();
        for (int step = 1; step <= MostSteps; step++)
        {
            Move move = FindMove(t1, t2, gain);
            if (move.T3 == None || (!move.Closes && step == MostSteps))
            {
                break;
            }

            Make(t1, t2, move);
            (t2, gain) = (move.T6, move.Gain);
            if (move.Closes)
            {
                ActivateChain(t1, t2);
                return gain;
            }
        }

        tour.UndoTo(changes);
        return 0;
    }

    /// <summary>The first move that closes with a gain, or else the one that leaves most to go on with.</summary>
    [MethodImpl(Jit.Hot)]
    private Move FindMove(int t1, int t2, double gain)
    {
        int direction = tour.Next(t1) == t2 ? 1 : -1;
        var best = new Move(None, None, None, None, 0, Closes: false);
        foreach ((int t3, double cost) in graph.CandidatesOf(t2))
        {
            if (gain - cost <= leastGain)
            {
                break;
            }

            if (t3 == t1 || t3 == tour.Step(t2, direction))
            {
                continue;
            }

            int t4 = tour.Step(t3, -direction);
            double open = gain - cost + graph.Cost(t3, t4);
            if (open - graph.Cost(t4, t1) > leastGain)
            {
                return new Move(t3, t4, None, t4, open - graph.Cost(t4, t1), Closes: true);
            }

            int otherT4 = tour.Step(t3, direction);
            if (Extend(t1, t2, t3, t4, open, direction, ref best)
                || Extend(t1, t2, t3, otherT4, gain - cost + graph.Cost(t3, otherT4), direction, ref best))
            {
                break;
            }
        }

        return best;
    }

    /// <summary>Tries each third edge. True if one closes with a gain.</summary>
    [MethodImpl(Jit.Hot)]
    private bool Extend(int t1, int t2, int t3, int t4, double gain, int direction, ref Move best)
    {
        int after = tour.Step(t4, direction);
        int before = tour.Step(t4, -direction);

        // With t4 beyond t3, the nodes from t2 to t3 form a ring, which the third edge must open.
        bool hasRing = before == t3;
        foreach ((int t5, double cost) in graph.CandidatesOf(t4))
        {
            if (gain - cost <= leastGain)
            {
                break;
            }

            if (t5 == after || t5 == before || t5 == t1)
            {
                continue;
            }

            bool isInside = tour.IsBetween(t2, t5, t3, direction);
            var move = new Move(t3, t4, t5, tour.Step(t5, direction), gain - cost, Closes: false);
            if ((isInside && Offer(t1, move, ref best))
                || (isInside == hasRing && Offer(t1, move with { T6 = tour.Step(t5, -direction) }, ref best)))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Takes a move whose gain lacks its last edge. True if it closes with a gain.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Offer(int t1, Move move, ref Move best)
    {
        if (move.T6 == t1)
        {
            return false;
        }

        double open = move.Gain + graph.Cost(move.T5, move.T6);
        double closed = open - graph.Cost(move.T6, t1);
        if (closed > leastGain)
        {
            best = move with { Gain = closed, Closes = true };
            return true;
        }

        if (open > best.Gain && open > graph.CandidatesOf(move.T6).At(0).Cost && !WasAdded(move.T5, move.T6) && !WasAdded(move.T3, move.T4))
        {
            best = move with { Gain = open };
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool WasAdded(int one, int other)
    {
        Span<int> ends = added.Items;
        for (int i = 0; i < ends.Length; i++)
        {
            if (ends[i] == one && ends[i ^ 1] == other)
            {
                return true;
            }
        }

        return false;
    }

    [MethodImpl(Jit.Hot)]
    private void Make(int t1, int t2, in Move move)
    {
        (int t3, int t4, int t5, int t6, _, _) = move;
        int direction = tour.Next(t1) == t2 ? 1 : -1;
        added.Add(t5 == None ? [t2, t3] : [t2, t3, t4, t5]);
        if (tour.Step(t3, -direction) == t4)
        {
            tour.Reverse(t1, t2, t4);
            if (t5 != None)
            {
                tour.Reverse(t1, t4, t6);
            }
        }
        else if (tour.Step(t5, direction) == t6)
        {
            // The two parts of the ring change places.
            tour.Reverse(t1, t2, t3);
            tour.Reverse(t1, t3, t6);
            tour.Reverse(t3, t5, t2);
        }
        else
        {
            tour.Reverse(t1, t2, t6);
            tour.Reverse(t2, t5, t3);
        }
    }

    [MethodImpl(Jit.Hot)]
    private void ActivateChain(int t1, int last)
    {
        Activate(t1);
        Activate(last);
        foreach (int node in added.Items)
        {
            Activate(node);
        }
    }

    /// <summary>A 2-opt move has no <paramref name="T5"/>, and repeats <paramref name="T4"/> as its last node.</summary>
    private readonly record struct Move(int T3, int T4, int T5, int T6, double Gain, bool Closes);
}
