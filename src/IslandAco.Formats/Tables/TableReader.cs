using IslandAco.Formats.Tables.Columns;
using IslandAco.Formats.Tables.Orders;
using IslandAco.Formats.Tables.Sheets;

namespace IslandAco.Formats.Tables;

/// <summary>Reads orders, and the vehicles that go with them, from CSV files or workbooks.</summary>
internal static class TableReader
{
    public static bool Recognises(ArraySegment<byte> content) =>
        Workbook.Recognises(content) || Header.Peek(content, Schema.Orders) is { Known: >= 2 };

    public static Problem Read(ArraySegment<byte> content, string name, TableOptions options, Action<string> warn)
    {
        var findings = new TableFindings(warn);
        IReadOnlyList<Sheet> sheets = Header.Open(new NamedFile(name, content), Schema.Orders);
        Sheet? ownVehicles = sheets.Count > 1 ? VehicleSheet(sheets) : null;
        Table? vehicles = ReadVehicles(ownVehicles, options, findings);

        // The vehicles' headers teach the names of further kinds of load.
        var loadNames = vehicles?.All(Field.Capacity).Select(column => column.Unit).Where(unit => unit.Length > 0).ToHashSet() ?? [];
        bool IsLoadName(string word) => LoadNames.IsCommon(word) || loadNames.Contains(word);
        var candidates = sheets.Where(sheet => sheet != ownVehicles)
            .Select(sheet => (Sheet: sheet, Header: Header.Find(sheet, Schema.Orders, IsLoadName)))
            .OrderByDescending(found => found.Header is not null && IsTitled(found.Sheet, "order", "stop", "job", "deliver", "customer"))
            .ThenByDescending(found => found.Header is not null && HasCoordinates(found.Header))
            .ThenByDescending(found => found.Header is not null)
            .ToList();
        if (candidates is not [(var orders, { } header), ..])
        {
            throw new InputException("no-header", name, "no row has headers such as id, lat and lon, so there are no orders to read");
        }

        foreach (var (other, _) in candidates.Skip(1).Where(found => found.Header is not null && HasCoordinates(found.Header)))
        {
            findings.Warn("sheets", other.Name, $"this sheet is not read; the orders are taken from '{Excerpt.Of(orders.Title)}'");
        }

        return ProblemBuilder.Build(new Table(orders, header, Schema.Orders, findings), vehicles, options, warn);
    }

    private static Table? ReadVehicles(Sheet? own, TableOptions options, TableFindings findings)
    {
        if (options is { Vehicles: not null, Fleet: not null })
        {
            throw new InputException("bad-option", "--fleet", "it cannot be used with --vehicles; a column 'count' there says how many there are");
        }

        Sheet? sheet = options.Fleet is null ? own : null;
        if (options.Vehicles is { } file)
        {
            IReadOnlyList<Sheet> sheets = Header.Open(file, Schema.Vehicles);
            sheet = VehicleSheet(sheets) ?? sheets.MaxBy(one => Header.Find(one, Schema.Vehicles)?.Known ?? 0) ?? throw NoHeader(file.Name);
        }

        if (own is not null && sheet != own && options.Vehicles?.Name is var other && sheet?.Name != own.Name)
        {
            findings.Warn("sheets", own.Name, $"this sheet is not read, since {(other is null ? "--fleet" : "--vehicles")} gives the vehicles");
        }

        return sheet is null ? null : new Table(sheet, Header.Find(sheet, Schema.Vehicles) ?? throw NoHeader(sheet.Name), Schema.Vehicles, findings);

        static InputException NoHeader(string name) =>
            new("no-header", name, "no row has headers such as id, capacity and shift, so there are no vehicles to read");
    }

    /// <summary>Known by its title, or else by a header that only vehicles have.</summary>
    private static Sheet? VehicleSheet(IReadOnlyList<Sheet> sheets) =>
        sheets.FirstOrDefault(sheet => IsTitled(sheet, "vehicle", "van", "truck", "fleet") && Header.Find(sheet, Schema.Vehicles) is not null)
        ?? sheets.FirstOrDefault(sheet => Header.Find(sheet, Schema.Vehicles) is { Known: >= 2 } header
            && header.Row.Cells.Any(cell => HeaderText.Words(cell.Text).Any(word => word is "capacity" or "shift"))
            && (Header.Find(sheet, Schema.Orders) is not { } asOrders || !HasCoordinates(asOrders)));

    private static bool IsTitled(Sheet sheet, params string[] stems) =>
        HeaderText.Words(sheet.Title).Any(word => stems.Any(stem => word == stem || word == stem + "s" || word == stem + "ies"));

    private static bool HasCoordinates(Header header) => header.Has(Field.Lat) || header.Has(Field.X);
}
