using IslandAco.Formats.Tables.Cells;
using IslandAco.Formats.Tables.Columns;
using IslandAco.Formats.Tables.Sheets;

namespace IslandAco.Formats.Tables.Guessing;

/// <summary>Finds the column that holds both coordinates, and which of them comes first.</summary>
internal static class PairColumns
{
    public static void Settle(Table table)
    {
        Column[] places = [.. table.Columns.Where(column => column.Field.IsPlace())];
        if (places.Length > 0)
        {
            // Beside a column for each coordinate, a pair only repeats them.
            Column counted = places.MinBy(column => (column.Basis != Basis.Mapping, IsPair(column))) ?? places[0];
            foreach (Column spare in places.Where(column => column.Index != counted.Index && (IsPair(column) || IsPair(counted))))
            {
                table.Replace(spare with { Field = Field.Note, Basis = Basis.Mapping });
            }

            return;
        }

        // Of a vehicle, a position may be where it was last seen.
        bool MayBePlace(Column column) => table.Schema.Role != Schema.VehiclesRole
            ? column.IsUnused
            : column.Field is Field.Start or Field.Depot && column.Basis == Basis.Header;
        if (table.Columns.Where(column => MayBePlace(column) && table.Sample(column).Mostly(CellShapes.IsPair)).ToArray() is not [var only])
        {
            return;
        }

        bool? longitudeFirst = IsLongitudeFirst(table.Sample(only));
        table.Replace(only with { Field = longitudeFirst == true ? Field.LonLat : Field.LatLon, Basis = Basis.Guess, GoesBeyondHeader = true });
        if (longitudeFirst is null)
        {
            table.Doubt(only, $"these pairs are read with the latitude first, which {table.Advice.Flag(only, "lat lon")} confirms; "
                + $"if the longitude is first, add {table.Advice.Flag(only, "lon lat")}");
        }
    }

    private static bool IsPair(Column column) => column.Field is Field.LatLon or Field.LonLat;

    private static bool? IsLongitudeFirst(Cell[] cells)
    {
        (string First, string Second)[] pairs = [.. cells.Select(cell => Coordinates.Split(cell.Text)).OfType<(string, string)>()];
        return Coordinates.IsLongitudeFirst(cells[0].Text)
            ?? (pairs.Any(pair => !CellShapes.IsDegrees(pair.First, 89)) ? true : pairs.Any(pair => !CellShapes.IsDegrees(pair.Second, 89)) ? false : null);
    }
}
