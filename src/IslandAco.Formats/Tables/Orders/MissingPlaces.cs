using IslandAco.Formats.Tables.Columns;
using IslandAco.Formats.Tables.Guessing;

namespace IslandAco.Formats.Tables.Orders;

/// <summary>Tells the user what to do about a table that does not say where its rows are.</summary>
internal static class MissingPlaces
{
    public static void Report(Table table, bool geographic, bool byMatrix)
    {
        Field[] axes = geographic ? [Field.Lat, Field.Lon] : [Field.X, Field.Y];
        Column[] places = [.. table.Columns.Where(column => column.Field.IsPlace())];
        bool hasPair = geographic && (table.Has(Field.LatLon) || table.Has(Field.LonLat));
        bool isEmpty = table.Rows.Count > 1 && places.All(column => table.Sample(column).Length == 0);
        if (!hasPair && axes.Where(axis => !table.Has(axis)).ToArray() is [var one])
        {
            string name = table.Schema.NameOf(one);
            table.Error("missing-column", null, $"there is no column '{name}'; if it has another header, add --column \"HEADER={name}\"");
        }
        else if (!byMatrix && (isEmpty || !(hasPair || axes.All(table.Has))))
        {
            table.Error("missing-column", null, Cause(table, axes, places.Length > 0 && !isEmpty));
        }
    }

    private static string Cause(Table table, Field[] axes, bool hasOtherKind)
    {
        static string List(IEnumerable<Column> columns) => string.Join(", ", columns.Take(6).Select(column => $"'{Excerpt.Of(column.Header)}'"));
        if (hasOtherKind)
        {
            return $"it needs '{table.Schema.NameOf(axes[0])}' and '{table.Schema.NameOf(axes[1])}', as the orders have";
        }

        Column[] rivals = [.. table.Columns.Where(column => column.IsUnused && column.Guess?.Field.IsPlace() == true
            && table.Sample(column).Length > 0)];
        if (rivals.Length > 2)
        {
            return $"several columns could be the coordinates ({List(rivals)}); choose with --column \"HEADER=lat\" --column \"HEADER=lon\". "
                + "A pickup and its delivery need a row each, with one name in a column 'shipment'";
        }

        Column[] addresses = [.. table.Columns.Where(column => Vocabulary.IsAddress(column.Header))];
        string lack = addresses.Length > 0 ? $"it has addresses ({List(addresses)}) but no coordinates" : "there are no coordinates";
        return $"{lack}, and addresses are not looked up. Get each row's latitude and longitude from a geocoding service and add them as columns "
            + "'lat' and 'lon', or give the travel times between the rows with --matrix. If columns already hold them, "
            + "add --column \"HEADER=lat\" --column \"HEADER=lon\"";
    }
}
