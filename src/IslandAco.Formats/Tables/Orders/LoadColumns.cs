using IslandAco.Formats.Tables.Columns;
using IslandAco.Formats.Tables.Sheets;

namespace IslandAco.Formats.Tables.Orders;

/// <summary>The kinds of load in a table of orders, and the columns that hold each.</summary>
internal sealed class LoadColumns
{
    private readonly List<string> names = [];
    private readonly Dictionary<(Field Field, int Kind), Column> columns = [];

    public LoadColumns(Table orders)
    {
        // Columns that hold nothing are no kind of load, and need no capacity.
        Column[] Filled(params Field[] fields) =>
            [.. orders.Columns.Where(column => fields.Contains(column.Field) && orders.Rows.Any(row => !row[column].IsBlank))];

        foreach (Column column in Filled(Field.Delivery, Field.Amount))
        {
            Add(column, names.IndexOf(column.Unit));
        }

        Column[] pickups = Filled(Field.Pickup);
        foreach (var (column, kind) in pickups.Zip(LoadNames.Match([.. pickups.Select(column => column.Unit)], names)))
        {
            Add(column, kind);
        }

        foreach (var ((field, kind), column) in columns)
        {
            if (field == Field.Amount && columns.TryGetValue((Field.Delivery, kind), out var delivery))
            {
                orders.Error("duplicate-column", column, $"this and column {Sheet.Letters(delivery.Index)} both mean 'delivery'; "
                    + $"leave one out, as with {orders.Advice.Ignore(column)}");
            }
        }
    }

    /// <summary>Empty for a kind that the header does not name.</summary>
    public IReadOnlyList<string> Names => names;

    /// <summary>What messages call a kind: the header of its first column.</summary>
    public string HeaderOf(int kind) => Excerpt.Of(columns.First(entry => entry.Key.Kind == kind).Value.Header);

    public (double[] Delivery, double[] Pickup) Read(TableRow row, bool isPickup)
    {
        double[] Amounts(Field own, bool takesPlain) =>
            [.. names.Select((_, kind) => Amount(own, kind) + (takesPlain ? Amount(Field.Amount, kind) : 0))];
        double Amount(Field field, int kind) => row.Amount(columns.GetValueOrDefault((field, kind))) ?? 0;

        return (Amounts(Field.Delivery, !isPickup), Amounts(Field.Pickup, isPickup));
    }

    private void Add(Column column, int kind)
    {
        if (kind < 0)
        {
            kind = names.Count;
            names.Add("");
        }

        names[kind] = names[kind].Length > 0 ? names[kind] : column.Unit;
        columns[(column.Field, kind)] = column;
    }
}
