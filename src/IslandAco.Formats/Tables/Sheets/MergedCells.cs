using ExcelDataReader;

namespace IslandAco.Formats.Tables.Sheets;

/// <summary>A cell that is merged over several rows is stored in the first alone, but is meant for each.</summary>
internal sealed class MergedCells(CellRange[] ranges)
{
    private readonly ILookup<int, CellRange> byFirstRow = ranges.Where(range => range.ToRow > range.FromRow).ToLookup(range => range.FromRow);
    private readonly Dictionary<int, (Cell Cell, int LastRow)> open = [];

    /// <summary>Takes every row in order, counted from 0. An empty row stays empty.</summary>
    public Cell[] Fill(int row, Cell[] cells)
    {
        foreach (CellRange range in byFirstRow[row].Where(range => range.FromColumn < cells.Length))
        {
            open[range.FromColumn] = (cells[range.FromColumn], range.ToRow);
        }

        if (cells.Length == 0 || open.Count == 0)
        {
            return cells;
        }

        foreach (int ended in open.Keys.Where(column => open[column].LastRow < row).ToList())
        {
            open.Remove(ended);
        }

        int width = Math.Max(cells.Length, open.Keys.DefaultIfEmpty().Max() + 1);
        return [.. Enumerable.Range(0, width).Select(column => open.TryGetValue(column, out var above) ? above.Cell : column < cells.Length ? cells[column] : Cell.Empty)];
    }
}
