using IslandAco.Formats.Tables.Columns;
using IslandAco.Formats.Tables.Guessing;

namespace IslandAco.Formats.Tables.Orders;

/// <summary>Finds each vehicle's capacity for each kind of load: in its row, else in --capacity, else without limit.</summary>
internal sealed class Capacities
{
    private readonly Column?[] columns;

    /// <summary>By kind of load, what turns its capacity into the orders' unit.</summary>
    private readonly double[] factors;

    public Capacities(Table orders, LoadColumns loads, IReadOnlyList<OrderRow> rows, Table? vehicles, TableOptions options)
    {
        Column[] offered = [.. vehicles?.All(Field.Capacity) ?? []];
        columns = [.. LoadNames.Match(loads.Names, [.. offered.Select(column => column.Unit)]).Select(match => match < 0 ? null : offered[match])];
        factors = [.. columns.Select(_ => 1.0)];
        if (options.Capacity is null && vehicles is not null)
        {
            MatchOtherUnits(loads, vehicles, offered);
        }

        string kinds = string.Join(", ", loads.Names.Select((_, kind) => $"'{loads.HeaderOf(kind)}'"));
        Usual = [.. loads.Names.Select(_ => double.PositiveInfinity)];
        if (options.Capacity is { } given && given.Count == Usual.Count)
        {
            Usual = given;
        }
        else if (options.Capacity is not null && Usual.Count == 0)
        {
            orders.Warn("capacity", null, $"--capacity has no effect, since no column holds a load; {HowToLoad(orders)}");
        }
        else if (options.Capacity is not null)
        {
            orders.Findings.Error("bad-option", "--capacity", $"give one amount for each kind of load in {orders.Name}, parted by commas: {kinds}; "
                + "--column \"HEADER=ignore\" leaves a kind out");
        }

        int[] unlimited = [.. Enumerable.Range(0, columns.Length)
            .Where(kind => columns[kind] is null && options.Capacity is null && rows.Any(row => row.Stop.Delivery[kind] + row.Stop.Pickup[kind] > 0))];
        foreach (Column unused in offered.Except(columns).OfType<Column>())
        {
            if (unlimited.Length > 0)
            {
                vehicles?.Error("bad-capacity", unused, $"it is not clear which of the orders' loads this limits ({kinds}); "
                    + $"if its numbers are in the unit of one of them, name that unit, as in {vehicles.Advice.Flag(unused, "capacity (UNIT)")}; "
                    + "if not, convert them first, since naming a unit does not");
            }
            else
            {
                vehicles?.Warn("capacity", unused, $"no column of the orders holds this kind of load, so it limits nothing; {HowToLoad(orders)}");
            }
        }

        if (Usual.Count > 0 && rows.Count > 0 && (options.Capacity is not null || offered.Length > 0))
        {
            WarnOfMissingLoads(orders, rows, kinds);
        }

        foreach (int kind in unlimited)
        {
            orders.Warn("capacity", null, $"no capacity is given for '{loads.HeaderOf(kind)}', so a vehicle can carry any amount");
        }
    }

    public IReadOnlyList<double> Usual { get; }

    public double[] Read(TableRow row) => [.. columns.Select((column, kind) =>
    {
        if (column is not null && row[column].IsBlank && double.IsInfinity(Usual[kind]))
        {
            row.Warn("blank-capacity", column, "the capacity is blank, so this vehicle can carry any amount");
        }

        return (row.Amount(column) * factors[kind]) ?? Usual[kind];
    })];

    /// <summary>Gives a load without a capacity the one unused column that measures the same in another unit.</summary>
    private void MatchOtherUnits(LoadColumns loads, Table vehicles, Column[] offered)
    {
        for (int kind = 0; kind < columns.Length; kind++)
        {
            string unit = loads.Names[kind];
            Column[] convertible = [.. offered.Where(column => !columns.Contains(column) && LoadNames.Factor(column.Unit, unit) is not null)];
            if (columns[kind] is null && convertible is [var only] && LoadNames.Factor(only.Unit, unit) is { } factor)
            {
                columns[kind] = only;
                factors[kind] = factor;
                vehicles.Warn("capacity", only, $"it is converted from {only.Unit} to {unit}, the unit of '{loads.HeaderOf(kind)}'");
            }
        }
    }

    private static void WarnOfMissingLoads(Table orders, IReadOnlyList<OrderRow> rows, string kinds)
    {
        Column[] loads = [.. orders.Columns.Where(column => column.Field.IsLoad())];
        TableRow[] blank = [.. rows.Select(order => order.Row).Where(row => row[Field.Shipment].IsBlank && loads.All(column => row[column].IsBlank))];
        if (rows.All(row => row.Stop.Delivery.Sum() + row.Stop.Pickup.Sum() == 0))
        {
            orders.Warn("capacity", null, $"the vehicles have a capacity, but no order has a load in {kinds}; {HowToLoad(orders)}");
        }
        else if (blank.Length > 0)
        {
            string others = blank.Length > 1 ? FormattableString.Invariant($", as in {blank.Length - 1} more rows") : "";
            blank[0].Warn("capacity", null, $"the load is blank{others}, and counts as 0");
        }
    }

    private static string HowToLoad(Table orders) => UnusedColumns.Numeric(orders).Take(5).ToArray() is [var first, ..] numeric
        ? $"there are numbers in {string.Join(", ", numeric.Select(column => $"'{Excerpt.Of(column.Header)}'"))}, "
            + $"and if one of these is the load, name it as in {orders.Advice.Flag(first, "demand")}"
        : "if there is such a column, name it with --column \"HEADER=demand\"";
}
