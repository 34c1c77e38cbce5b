using IslandAco.Formats.Tables.Sheets;

namespace IslandAco.Formats.Tables.Matrices;

/// <summary>Recognises a matrix that is filled in on one side of its diagonal only, as in a road atlas.</summary>
internal static class HalfMatrix
{
    /// <param name="rows">Each row, and the column of its cell on the diagonal.</param>
    /// <param name="firstColumn">The first column that holds trips.</param>
    public static bool Recognises(IEnumerable<(SheetRow Row, int Diagonal)> rows, int firstColumn)
    {
        bool below = false;
        bool above = false;
        foreach ((SheetRow row, int diagonal) in rows.TakeWhile(_ => !(below && above)))
        {
            below |= row.Cells.Take(diagonal).Skip(firstColumn).Any(cell => !cell.IsBlank);
            above |= row.Cells.Skip(diagonal + 1).Any(cell => !cell.IsBlank);
        }

        return below != above;
    }

    /// <summary>Gives each trip that has no value that of the way back.</summary>
    public static void Mirror(double[] cells, int size)
    {
        for (int from = 0; from < size; from++)
        {
            for (int to = 0; to < from; to++)
            {
                cells[(from * size) + to] = cells[(to * size) + from] = Math.Min(cells[(from * size) + to], cells[(to * size) + from]);
            }
        }
    }
}
