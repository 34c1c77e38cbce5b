using IslandAco.Formats.Tables.Cells;
using IslandAco.Formats.Tables.Columns;
using IslandAco.Formats.Tables.Sheets;

namespace IslandAco.Formats.Tables.Orders;

/// <summary>The depots that a table of orders does not mark: those of --depot, or else the one row that is named like a depot.</summary>
internal sealed class DepotChoice
{
    private const string Flag = "--depot";

    private readonly Table orders;
    private readonly HashSet<TableRow> rows = [];

    public DepotChoice(TableSet tables, TableOptions options, bool geographic)
    {
        orders = tables.Orders;
        var ids = new IdIndex<TableRow>(options.Depots is null ? [] : OrderRows.Ids(orders).Zip(orders.Rows));
        var points = new List<(string First, string Second)>();
        foreach (string text in (options.Depots ?? []).Select(text => text.Trim()).Distinct())
        {
            TableRow[] found = ids.Find(text) is [_, ..] byId ? byId
                : [.. orders.Rows.Where(row => row[Field.Name].Text.Equals(text, StringComparison.OrdinalIgnoreCase))];
            if (found is [var only])
            {
                rows.Add(only);
            }
            else if (found.Length == 0 && Coordinates.Split(text) is { } pair)
            {
                points.Add(pair);
            }
            else
            {
                orders.Findings.Error("unknown-depot", Flag, found.Length > 0
                    ? $"several rows are called '{Excerpt.Of(text)}'"
                    : $"'{Excerpt.Of(text)}' is neither {(geographic ? "LAT,LON, as in 53.77,-1.52" : "X,Y")}, "
                        + $"nor the id or name of a row of {orders.Name}");
            }
        }

        Given = points.Count > 0 ? TableOf(points, geographic) : null;
        bool hasOwn = orders.Rows.Any(row => OrderRows.SaysDepot(row) && !rows.Contains(row));
        if (hasOwn && (options.Depots is not null || tables.Depots is not null))
        {
            orders.Warn("depots", null, "the table has a depot of its own, which is used beside those that are given");
        }

        bool vehiclesHavePlaces = tables.Vehicles?.Columns.Any(column => column.Field.IsPlace()) == true;
        if (!hasOwn && options.Depots is null && tables.Depots is null && !vehiclesHavePlaces)
        {
            ChooseByName();
        }
    }

    /// <summary>The rows of the orders that are depots.</summary>
    public IReadOnlySet<TableRow> Rows => rows;

    /// <summary>The depots that were given by their coordinates, as a table.</summary>
    public Table? Given { get; }

    private static bool IsNamedLikeADepot(TableRow row) =>
        HeaderText.Words(row[Field.Id].Text).Concat(HeaderText.Words(row[Field.Name].Text)).Any(word => word is "depot" or "warehouse");

    private void ChooseByName()
    {
        TableRow[] named = [.. orders.Rows.Where(row => row[Field.Type].IsBlank && IsNamedLikeADepot(row))];
        if (named is [var only])
        {
            rows.Add(only);
            only.Warn("depots", null, "no row is marked as a depot, so this one is taken for it by its name; "
                + $"{Flag} ID or {Flag} LAT,LON settles which it is");
        }
    }

    private Table TableOf(List<(string First, string Second)> points, bool geographic)
    {
        bool nameIsFree = points.Count == 1 && !orders.Rows.Any(row => HeaderText.Key(row[Field.Id].Text) == "depot");
        string IdOf(int index) => nameIsFree ? "depot" : FormattableString.Invariant($"depot {index + 1}");
        static SheetRow Row(int number, params string[] cells) => new(number, [.. cells.Select(text => new Cell(text))]);

        SheetRow top = Row(-1, geographic ? ["id", "lat", "lon"] : ["id", "x", "y"]);
        var sheet = new Sheet(Flag, "", [top, .. points.Select((point, index) => Row(0, IdOf(index), point.First, point.Second))], '.');
        Column[] columns = [.. top.Cells.Select((cell, index) => HeaderText.Understand(index, cell.Text, Schema.Depots, LoadNames.IsCommon))];
        return new Table(sheet, new Header(top, columns), Schema.Depots, orders.Findings);
    }
}
