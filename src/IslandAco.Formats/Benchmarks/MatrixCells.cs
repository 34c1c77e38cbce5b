namespace IslandAco.Formats.Benchmarks;

/// <summary>Collects the lines of a matrix. Cells are counted first, so that memory follows the file and not what its header claims.</summary>
internal sealed class MatrixCells
{
    private readonly List<TextLine> lines = [];

    public int Count { get; private set; }

    public void Add(TextLine line)
    {
        lines.Add(line);
        Count += line.Words.Count();
    }

    public double[] ToArray()
    {
        double[] cells = new double[Count];
        int next = 0;
        foreach (TextLine line in lines)
        {
            foreach (ReadOnlyMemory<char> word in line.Words)
            {
                cells[next++] = line.NotNegative(line.Parse(word.Span), "a cell of the matrix");
            }
        }

        return cells;
    }
}
