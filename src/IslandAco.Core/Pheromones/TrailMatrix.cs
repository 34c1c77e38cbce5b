using System.Numerics;
using System.Runtime.InteropServices;

namespace IslandAco.Pheromones;

/// <summary>The pheromone on every arc, row by row. The last node is the depot.</summary>
/// <param name="nodes">The number of stops, plus one.</param>
/// <param name="stride">The length of a row, with its padding.</param>
internal sealed class TrailMatrix(int nodes, int stride)
{
    /// <summary>No trail evaporates below this, so that every allowed move keeps a chance and no sum is zero.</summary>
    public const double Faintest = 1e-100;

    public double[] Levels { get; } = new double[nodes * stride];

    public int Depot => nodes - 1;

    /// <summary>The level of the last <see cref="Reset"/>: the papers' τ0.</summary>
    public double Initial { get; private set; }

    public ref double this[int from, int to] => ref Levels[(from * stride) + to];

    /// <summary>The ant colony system's rule for local and global updates alike: τ = (1 − rate) τ + rate · target.</summary>
    public static void Approach(ref double level, double target, double rate) => level = ((1 - rate) * level) + (rate * target);

    public Span<double> Row(int from) => Levels.AsSpan(from * stride, nodes);

    public void Reset(double level)
    {
        Initial = level;
        Array.Fill(Levels, level);
    }

    /// <summary>Multiplies every trail by <paramref name="retention"/>, but leaves none below <paramref name="floor"/>.</summary>
    public void Evaporate(double retention, double floor = Faintest)
    {
        Span<Vector<double>> blocks = MemoryMarshal.Cast<double, Vector<double>>(Levels.AsSpan());
        var least = new Vector<double>(floor);
        foreach (ref Vector<double> block in blocks)
        {
            block = Vector.MaxNative(block * retention, least);
        }

        foreach (ref double level in Levels.AsSpan(blocks.Length * Vector<double>.Count))
        {
            level = Math.Max(level * retention, floor);
        }
    }
}
