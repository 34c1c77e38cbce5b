using System.Runtime.CompilerServices;

namespace IslandAco.Search.Tours;

/// <summary>
/// Möbius et al.'s (1999) crossover. Wherever two paths serve the same nodes between the same two ends, the child takes the cheaper way.
/// </summary>
internal static class PartialTranscription
{
    /// <summary>A path that is no dearer than either. Both run from the graph's start to its end.</summary>
    public static int[] Combine(TourGraph graph, int[] one, int[] other)
    {
        // The donor first takes the other's best parts, or they would be lost inside a longer part that it gives.
        int[] donor = Improve(graph, other, one);
        return Improve(graph, one, donor);
    }

    private static int[] Improve(TourGraph graph, int[] path, int[] donor)
    {
        int[] child = [.. path];
        int[] backwards = [.. donor];
        Array.Reverse(backwards);
        Transcribe(graph, child, backwards);
        Transcribe(graph, child, donor);
        return child;
    }

    /// <summary>
    /// A node's key is a hash of the nodes that come before it in just one of the paths, so two nodes with one key enclose the same set.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    private static void Transcribe(TourGraph graph, int[] path, int[] donor)
    {
        double[] donorCosts = graph.CostsAlong(donor);
        var donorPositions = new int[donor.Length];
        var donorHashes = new ulong[donor.Length];
        ulong hash = 0;
        for (int position = 0; position < donor.Length; position++)
        {
            donorPositions[donor[position]] = position;
            donorHashes[donor[position]] = hash ^= HashOf(donor[position]);
        }

        var costs = new double[path.Length];
        var isReplaced = new bool[path.Length];
        Dictionary<ulong, int> lastWithKey = [];
        hash = 0;
        for (int end = 0; end < path.Length; end++)
        {
            hash ^= HashOf(path[end]);
            ulong key = hash ^ donorHashes[path[end]];
            costs[end] = end == 0 ? 0 : costs[end - 1] + graph.Cost(path[end - 1], path[end]);
            if (lastWithKey.TryGetValue(key, out int start) && end - start > 1 && !isReplaced[start])
            {
                (int from, int to) = (donorPositions[path[start]], donorPositions[path[end]]);
                double donated = costs[start] + donorCosts[to] - donorCosts[from];
                if (to - from == end - start && donated < costs[end])
                {
                    donor.AsSpan(from..to).CopyTo(path.AsSpan(start));
                    isReplaced.AsSpan((start + 1)..end).Fill(true);
                    costs[end] = donated;
                }
            }

            lastWithKey[key] = end;
        }
    }

    private static ulong HashOf(int node) => RandomStream.Mix((ulong)node + 1);
}
