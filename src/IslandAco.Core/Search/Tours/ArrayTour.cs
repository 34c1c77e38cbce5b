using System.Runtime.CompilerServices;

namespace IslandAco.Search.Tours;

/// <summary>A cycle of all nodes that changes by reversals, which can be undone. Any reversal may turn it round.</summary>
internal sealed class ArrayTour(int size)
{
    private readonly int[] order = new int[size];
    private readonly int[] positions = new int[size];
    private readonly List<(int First, int Count)> journal = [];

    /// <summary>The reversals since the last commit.</summary>
    public int Changes => journal.Count;

    public void Load(ReadOnlySpan<int> nodes)
    {
        nodes.CopyTo(order);
        for (int position = 0; position < order.Length; position++)
        {
            positions[order[position]] = position;
        }

        journal.Clear();
    }

    /// <summary>The nodes from one to its neighbour, the long way round.</summary>
    public int[] ToPath(int first, int last)
    {
        int step = Next(first) == last ? -1 : 1;
        var path = new int[order.Length];
        for (int i = 0, node = first; i < path.Length; i++, node = Step(node, step))
        {
            path[i] = node;
        }

        return path;
    }

    public int PositionOf(int node) => positions.At(node);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Next(int node) => Step(node, 1);

    /// <summary>A node's neighbour, in the direction 1 or -1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Step(int node, int direction) => order.At(Wrap(positions.At(node) + direction));

    /// <summary>Whether a node lies on the way from <paramref name="first"/> to <paramref name="last"/>, both included.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsBetween(int first, int node, int last, int direction)
    {
        int start = positions.At(first);
        return Wrap((positions.At(node) - start) * direction) <= Wrap((positions.At(last) - start) * direction);
    }

    /// <summary>Turns round the nodes from <paramref name="first"/> to <paramref name="last"/>, which lead away from a neighbour.</summary>
    [MethodImpl(Jit.Hot)]
    public void Reverse(int before, int first, int last)
    {
        (int from, int to) = Next(before) == first ? (positions[first], positions[last]) : (positions[last], positions[first]);
        int count = Wrap(to - from) + 1;

        // Turning the rest round gives the same cycle.
        (from, count) = 2 * count > order.Length ? (Wrap(to + 1), order.Length - count) : (from, count);
        journal.Add((from, count));
        Flip(from, count);
    }

    [MethodImpl(Jit.Hot)]
    public void UndoTo(int changes)
    {
        while (journal.Count > changes)
        {
            (int first, int count) = journal[^1];
            journal.RemoveAt(journal.Count - 1);
            Flip(first, count);
        }
    }

    public void Commit() => journal.Clear();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Wrap(int position) =>
        position < 0 ? position + order.Length : position >= order.Length ? position - order.Length : position;

    [MethodImpl(Jit.Hot)]
    private void Flip(int first, int count)
    {
        (int[] nodes, int[] places) = (order, positions);
        int left = first;
        int right = Wrap(first + count - 1);
        for (int swaps = count / 2; swaps > 0;)
        {
            // Neither end passes the array's edge within a run.
            int run = Math.Min(swaps, Math.Min(nodes.Length - left, right + 1));
            for (int end = left + run; left < end; left++, right--)
            {
                int leftNode = nodes.At(left);
                int rightNode = nodes.At(right);
                nodes.At(left) = rightNode;
                nodes.At(right) = leftNode;
                places.At(rightNode) = left;
                places.At(leftNode) = right;
            }

            (left, right, swaps) = (Wrap(left), Wrap(right), swaps - run);
        }
    }
}
