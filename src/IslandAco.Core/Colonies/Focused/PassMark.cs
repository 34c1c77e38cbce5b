namespace IslandAco.Colonies.Focused;

/// <summary>A threshold that moves so that a set share of the values held against it are below it.</summary>
/// <param name="share">That share.</param>
/// <param name="scale">The size of a usual value, and the first threshold.</param>
internal sealed class PassMark(double share, double scale)
{
    /// <summary>How far its logarithm moves with each value.</summary>
    private const double Step = 0.1;

    /// <summary>It stays within this factor of the scale, so that a long run of passes or failures is soon forgotten.</summary>
    private const double Range = 100;

    private double multiple = 1;

    public double Value => multiple * scale;

    /// <summary>Notes whether a value was below <see cref="Value"/>.</summary>
    public void Note(bool passed) => multiple = Math.Clamp(multiple * Math.Exp(Step * (share - (passed ? 1 : 0))), 1 / Range, Range);
}
