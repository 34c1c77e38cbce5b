namespace IslandAco.Search.Kernel;

/// <summary>One thread's room for the rows of an instance that is too large to keep them.</summary>
internal readonly struct RowScratch(TravelRows rows) : IDisposable
{
    private readonly AlignedShorts? cells = rows.AreKept ? null : new AlignedShorts(2 * rows.Width);

    public Span<short> Costs => cells.GetValueOrDefault().Cells[..rows.Width];

    public Span<short> Times => cells.GetValueOrDefault().Cells[rows.Width..];

    public void Dispose() => cells?.Dispose();
}
