using IslandAco.Formats.Tables.Cells;
using IslandAco.Formats.Tables.Columns;

namespace IslandAco.Formats.Tables.Orders;

/// <summary>Finds the sums that people put under a table. A row with a place of its own is none, whatever it is called.</summary>
internal static class TotalRows
{
    public static void LeaveOut(Table table)
    {
        TableRow[] named = [.. table.Rows.Where(IsCalledTotal)];
        Column? axis = table.Columns.FirstOrDefault(column => column.Field.IsPlace());
        double sum = named.Length == 0 ? 0 : table.Rows.Except(named).Sum(row => Number(row, axis));

        // A formula that is dragged along the row adds up the coordinates too.
        bool IsSum(TableRow row) => table.Rows.Count - named.Length > 1 && Math.Abs(Number(row, axis) - sum) < 0.01;
        table.LeaveOut(named.Where(row => !row[axis].Text.Any(char.IsAsciiDigit) || IsSum(row)), "a total");
    }

    private static bool IsCalledTotal(TableRow row) => HeaderText.Key(row.FirstText) is "total" or "totals" or "sum" or "grandtotal" or "subtotal"
        && row[Field.Type].IsBlank && (row[Field.Id].IsBlank || row[Field.Id].Text == row.FirstText);

    private static double Number(TableRow row, Column? column)
    {
        try
        {
            return row[column].Number ?? (row[column].IsBlank ? 0 : NumberStyle.ParseSmall(row[column].Text));
        }
        catch (FormatException)
        {
            return double.NaN;
        }
    }
}
