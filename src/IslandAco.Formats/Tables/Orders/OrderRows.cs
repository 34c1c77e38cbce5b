using IslandAco.Formats.Tables.Cells;
using IslandAco.Formats.Tables.Columns;

namespace IslandAco.Formats.Tables.Orders;

internal enum RowType
{
    Stop,
    Pickup,
    Delivery,
    Depot,
}

/// <summary>A row of the orders, read as far as it can be without knowing the fleet.</summary>
internal sealed record OrderRow(TableRow Row, RowType Type, Stop Stop);

/// <summary>Reads the rows of a table of orders, depots included.</summary>
internal static class OrderRows
{
    public static List<OrderRow> Read(Table table, PlaceList places, LoadColumns loads, Timetable timetable)
    {
        TableRow[] rows = [.. table.Rows.Where(row => !IsTotal(row))];
        if (rows.Length > ProblemLimits.Stops)
        {
            throw InputLimits.Exceeded(table.Name, ProblemLimits.Stops, "orders");
        }

        bool namesAreIds = !table.Has(Field.Id) && rows.All(row => !row[Field.Name].IsBlank) && rows.DistinctBy(row => row[Field.Name].Text).Count() == rows.Length;
        int[] windowNumbers = [.. table.Columns.Where(column => column.Field is Field.Earliest or Field.Latest or Field.Window).Select(column => column.Number).Distinct()];
        var orders = new List<OrderRow>();
        foreach (var (index, row) in rows.Index())
        {
            RowType type = TypeOf(row);
            string id = table.Has(Field.Id) ? row[Field.Id].Text : namesAreIds ? row[Field.Name].Text : FormattableString.Invariant($"{index + 1}");
            if (id.Length == 0 && type != RowType.Depot)
            {
                row.Error("missing-id", table[Field.Id], "the id is missing");
            }

            var (delivery, pickup) = loads.Read(row, type == RowType.Pickup);
            orders.Add(new OrderRow(row, type, new Stop
            {
                Id = id.Length == 0 && type == RowType.Depot ? "depot" : id,
                Place = places.Add(row, id),
                Delivery = delivery,
                Pickup = pickup,
                Windows = [.. windowNumbers.SelectMany(n => timetable.Windows(row, table[Field.Earliest, n], table[Field.Latest, n], table[Field.Window, n]))],
                Service = row.Duration(table[Field.Service], Quantity.Minute) ?? 0,
                Setup = row.Duration(table[Field.Setup], Quantity.Minute) ?? 0,
                Skills = row.Skills(),
                Priority = row.Whole(Field.Priority, 0, 100) ?? 0,
                Prize = row.Money(Field.Prize),
                WaitingWeight = row.Real(Field.WaitingWeight) ?? 1,
                Description = row[Field.Name].Text is { Length: > 0 } name ? name : null,
                Notes = row.Notes,
            }));
        }

        return orders;
    }

    /// <summary>The sum that people put under a table.</summary>
    public static bool IsTotal(TableRow row) => HeaderText.Key(row.FirstText) is "total" or "totals" or "sum" or "grandtotal" or "subtotal"
        && row[Field.Type].IsBlank && (row[Field.Id].IsBlank || row[Field.Id].Text == row.FirstText);

    private static RowType TypeOf(TableRow row)
    {
        if (row[Field.Type].IsBlank)
        {
            return HeaderText.Key(row[Field.Id].Text) == "depot" || HeaderText.Key(row[Field.Name].Text) == "depot" ? RowType.Depot : RowType.Stop;
        }

        return row.Read(row.Table[Field.Type], cell => HeaderText.Key(cell.Text) switch
        {
            "depot" or "warehouse" or "hub" or "base" => RowType.Depot,
            "stop" or "customer" or "client" or "order" or "job" or "visit" or "service" => RowType.Stop,
            "pickup" or "collection" or "collect" => RowType.Pickup,
            "delivery" or "deliver" or "drop" or "dropoff" => RowType.Delivery,
            _ => throw new FormatException($"'{Excerpt.Of(cell.Text)}' is not one of depot, stop, pickup and delivery"),
        }) ?? RowType.Stop;
    }
}
