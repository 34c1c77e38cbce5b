using IslandAco.Formats.Tables.Cells;
using IslandAco.Formats.Tables.Columns;
using IslandAco.Formats.Tables.Sheets;

namespace IslandAco.Formats.Tables.Guessing;

/// <summary>Warns of a column that is read one way, though exports also use its header in another.</summary>
internal static class TwoWayHeaders
{
    private const double LongService = 3 * Quantity.Hour;

    public static void Report(Table table)
    {
        foreach (Column column in table.Columns.Where(column => column.Basis != Basis.Mapping && table.Sample(column).Length > 0))
        {
            if (Readings(table, column) is var (taken, confirming, other, instead))
            {
                table.Doubt(column, $"this is read as {taken}, which {table.Advice.Flag(column, confirming)} confirms; "
                    + $"if it is {other}, add {table.Advice.Flag(column, instead)}");
            }
        }
    }

    /// <summary>Each of the two readings, in words and as a meaning.</summary>
    private static (string, string, string, string)? Readings(Table table, Column column)
    {
        string key = string.Concat(HeaderText.WordsOutsideRemark(column.Header));
        Cell[] cells = table.Sample(column);
        return column.Field switch
        {
            Field.Amount when key == "amount" && !LoadNames.IsCommon(column.Unit) => ("a load", "demand", "money", "ignore"),
            Field.Delivery when key == "unload" && column.Unit.Length == 0 && !table.Has(Field.Service) =>
                ("a load", "delivery", "minutes", "service (min)"),
            Field.Count when key is "quantity" or "qty" && !table.Has(Field.Capacity) =>
                ("a number of vehicles", "count", "what one carries", "capacity"),
            Field.Capacity when key == "load" => ("what a vehicle can carry", "capacity", "what it has on board", "ignore"),
            Field.FixedCost when key == "cost" && column.Unit.Length == 0 =>
                ("the cost of using a vehicle", "fixed cost", "paid by the km", "cost per km"),
            Field.Service when column.Unit.Length == 0 && cells.Mostly(text => IsLong(text, table) && CellShapes.IsNumber(text)) =>
                ("minutes", "service (min)", "seconds", "service (s)"),
            Field.Service when column.Unit.Length == 0 && cells.Mostly(text => IsLong(text, table) && text.Contains(':', StringComparison.Ordinal)) =>
                ("the hours and minutes that a visit takes", "service", "a time of day", "ignore"),
            _ => null,
        };
    }

    private static bool IsLong(string text, Table table)
    {
        try
        {
            return Quantity.Duration(text, Quantity.Minute, table.Numbers) >= LongService;
        }
        catch (FormatException)
        {
            // The cell is reported when its row is read.
            return false;
        }
    }
}
