using IslandAco.Formats.Tables.Columns;

namespace IslandAco.Formats.Tables.Orders;

/// <summary>Joins the two rows that share a name in the column 'shipment', and moves their load from the stops to the shipment.</summary>
internal static class ShipmentPairs
{
    /// <summary>A column 'shipment' that pairs no rows and marks no pickup holds reference numbers.</summary>
    public static void DemoteReferences(Table table)
    {
        TableRow[] rows = [.. table.Rows.Where(row => !row[Field.Shipment].IsBlank)];
        if (table[Field.Shipment] is { Basis: Basis.Header } column
            && rows.Length > 2 && rows.DistinctBy(row => row[column].Text).Count() == rows.Length)
        {
            table.Doubt(column, $"no two rows share a shipment, so this column is only carried through; {table.Advice.Ignore(column)} confirms that");
            table.Reinterpret(column, Field.Note);
        }
    }

    public static List<Shipment> Join(List<OrderRow> orders)
    {
        var shipments = new List<Shipment>();
        var groups = Enumerable.Range(0, orders.Count).Where(i => !orders[i].Row[Field.Shipment].IsBlank).GroupBy(i => orders[i].Row[Field.Shipment].Text);
        foreach (var group in groups.ToList())
        {
            TableRow row = orders[group.Last()].Row;
            void Fail(string cause) => row.Error("bad-shipment", row.Table[Field.Shipment], $"shipment '{Excerpt.Of(group.Key)}' {cause}");
            int[] pair = [.. group.OrderByDescending(i => PickupLikeness(orders[i]))];
            if (pair is not [var from, var to])
            {
                Fail($"needs two rows, a pickup and a delivery, and has {pair.Length}");
                continue;
            }

            var (pickup, delivery) = (orders[from].Stop, orders[to].Stop);
            double[][] amounts = [.. new[] { pickup.Pickup, pickup.Delivery, delivery.Pickup, delivery.Delivery }.Where(IsLoad).Select(amount => amount.ToArray())];
            if (PickupLikeness(orders[from]) == PickupLikeness(orders[to]))
            {
                Fail("does not say which row comes first; give one the type 'pickup' and the other 'delivery'");
            }
            else if (amounts.Length > 2 || amounts.Any(amount => !amount.SequenceEqual(amounts[0])))
            {
                Fail("has different amounts in its two rows");
            }

            double? prize = pickup.Prize ?? delivery.Prize;
            orders[from] = orders[from] with { Type = RowType.Pickup, Stop = Unloaded(pickup, prize) };
            orders[to] = orders[to] with { Type = RowType.Delivery, Stop = Unloaded(delivery, prize) };
            shipments.Add(new Shipment(from, to, amounts.FirstOrDefault([])));
        }

        return shipments;
    }

    private static Stop Unloaded(Stop stop, double? sharedPrize) =>
        stop with { Delivery = [], Pickup = [], Prize = stop.Prize ?? (sharedPrize is null ? null : 0) };

    private static bool IsLoad(IReadOnlyList<double> amount) => amount.Any(value => value > 0);

    private static int PickupLikeness(OrderRow order) => order.Type switch
    {
        RowType.Pickup => 2,
        RowType.Delivery => -2,
        _ => IsLoad(order.Stop.Pickup) ? 1 : 0,
    };
}
