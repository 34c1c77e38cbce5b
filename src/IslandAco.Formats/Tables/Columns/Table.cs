using IslandAco.Formats.Tables.Cells;
using IslandAco.Formats.Tables.Sheets;

namespace IslandAco.Formats.Tables.Columns;

/// <summary>A sheet whose columns have been understood.</summary>
internal sealed class Table
{
    private readonly Sheet sheet;
    private readonly Header header;
    private ILookup<Field, Column> columns;

    public Table(Sheet sheet, Header header, Schema schema, TableFindings findings)
    {
        (this.sheet, this.header, Schema, Findings) = (sheet, header, schema, findings);
        if (header.Row.Cells.Skip(Header.MostColumns).Any(cell => cell.Text.Length > 0))
        {
            throw InputLimits.Exceeded(sheet.Name, Header.MostColumns, "columns");
        }

        columns = header.Columns.Where(column => column.Header.Length > 0).Select(Settle).ToLookup(column => column.Field);
        Rows = ReadRows();
        Column[] numeric = [.. Columns.Where(column => HoldsNumbers(column.Field))];
        Numbers = NumberStyle.Of(
            Rows.SelectMany(row => numeric.Select(column => row[column])).Where(cell => cell.Number is null).Select(cell => Quantity.Split(cell.Text).Number),
            sheet.UsualDecimalMark);
    }

    public string Name => sheet.Name;

    public Schema Schema { get; }

    public TableFindings Findings { get; }

    public IReadOnlyList<TableRow> Rows { get; }

    public NumberStyle Numbers { get; }

    public IEnumerable<Column> Columns => columns.SelectMany(group => group).OrderBy(column => column.Index);

    public Column? this[Field field, int number = 1] => columns[field].FirstOrDefault(column => column.Number == number);

    public IEnumerable<Column> All(Field field) => columns[field];

    public bool Has(Field field) => columns.Contains(field);

    /// <summary>For a header whose meaning only its cells can settle.</summary>
    public void Reinterpret(Column column, Field field) =>
        columns = Columns.Select(other => other == column ? column with { Field = field } : other).ToLookup(other => other.Field);

    public string PlaceOf(int row, Column? column) => column is null ? sheet.PlaceOf(row) : sheet.PlaceOf(row, column.Index, column.Header);

    /// <summary>Reports a fault of a header, or of the header row as a whole.</summary>
    public void Error(string code, Column? column, string cause) => Findings.Error(code, PlaceOf(header.Row.Number, column), cause);

    public void Warn(string kind, Column? column, string text) => Findings.Warn(kind, PlaceOf(header.Row.Number, column), text);

    // Clock times are left out, since 8.30 is written beside decimal commas too.
    private static bool HoldsNumbers(Field field) => field
        is Field.Lat or Field.Lon or Field.X or Field.Y or Field.Amount or Field.Delivery or Field.Pickup or Field.Capacity or Field.Service or Field.Setup
        or Field.Prize or Field.WaitingWeight or Field.Speed or Field.SpeedFactor or Field.FixedCost or Field.CostPerKm or Field.CostPerHour
        or Field.MaxDistance or Field.Duration or Field.Distance;

    /// <summary>Of two headers for one thing, the plainer counts and the other is a note; two equal claims are an error.</summary>
    private Column Settle(Column column)
    {
        bool isLoad = column.Field is Field.Amount or Field.Delivery or Field.Pickup or Field.Capacity;
        Column best = header.Columns
            .Where(other => other.Field == column.Field && other.Number == column.Number && (!isLoad || other.Unit == column.Unit))
            .MinBy(other => other.Rank) ?? column;
        if (column.Field == Field.Note || best == column)
        {
            return column;
        }

        string rival = $"column {Sheet.Letters(best.Index)} ({Excerpt.Of(best.Header)})";
        bool isLabel = column.Field is Field.Id or Field.Name or Field.Type;
        if (best.Rank == column.Rank || (best.Rank > 0 && !isLabel))
        {
            Error("duplicate-column", column, $"this and {rival} both mean '{Schema.NameOf(column.Field)}'; rename or remove one");
        }
        else if (!isLabel)
        {
            Warn("duplicate-column", column, $"this column is only carried along as a note, since {rival} gives '{Schema.NameOf(column.Field)}'");
        }

        return column with { Field = Field.Note };
    }

    private List<TableRow> ReadRows()
    {
        var rows = new List<TableRow>();
        int width = header.Row.Cells.Length;
        int cells = 0;
        foreach (SheetRow source in sheet.Rows.Where(row => row.Number > header.Row.Number && !IsRemark(row)))
        {
            var row = new TableRow(this, source);
            if (sheet.Title.Length == 0 && source.Cells.Skip(width).Any(cell => cell.Text.Length > 0))
            {
                row.Error("too-many-cells", null, $"it has {source.Cells.Length} cells under {width} headers; put quotes around cells that hold the separator");
                continue;
            }

            cells += source.Cells.Length;
            rows.Add(cells <= Sheet.MostCells ? row : throw InputLimits.Exceeded(Name, Sheet.MostCells, "cells"));
        }

        return rows;
    }

    /// <summary>A comment, a rule under the header, or the header again where files were joined.</summary>
    private bool IsRemark(SheetRow row) =>
        (row[0].Text is ['#'] or ['#', ' ', ..] && row.Cells.Length < header.Row.Cells.Length)
        || (row[0].Text.StartsWith('#') && header.Row.Cells.Length > 1 && row.Cells.Skip(1).All(cell => cell.Text.Length == 0))
        || row.Cells.All(cell => cell.Text.AsSpan().Trim("-=:").IsEmpty)
        || header.Columns.All(column => row[column.Index].Text.Equals(column.Header, StringComparison.OrdinalIgnoreCase));
}
