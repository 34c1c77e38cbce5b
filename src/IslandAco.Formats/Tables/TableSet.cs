using IslandAco.Formats.Tables.Columns;

namespace IslandAco.Formats.Tables;

/// <summary>The tables that make up one problem.</summary>
internal sealed record TableSet(Table Orders, Table? Vehicles, Table? Depots)
{
    public IReadOnlyList<Table> All { get; } = [.. new[] { Orders, Vehicles, Depots }.OfType<Table>()];
}
