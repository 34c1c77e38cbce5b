using System.Globalization;
using IslandAco.Formats;
using IslandAco.Formats.Tables;
using IslandAco.Formats.Tables.Cells;
using IslandAco.Formats.Tables.Sheets;

namespace IslandAco.Experiments;

/// <summary>The best published result for an instance. <paramref name="Vehicles"/> is there only where it is part of the objective.</summary>
internal sealed record BestKnown(double Cost, int? Vehicles)
{
    /// <summary>In per cent.</summary>
    public double GapOf(double cost) => 100 * (cost - Cost) / Cost;

    /// <summary>Published values are rounded, so a cost may pass one by a hair and still equal it.</summary>
    public bool IsMatchedBy(int vehicles, double cost) => vehicles < Vehicles || (vehicles == (Vehicles ?? vehicles) && cost <= Cost + 0.005);
}

/// <summary>A CSV file of best-known values. A value counts only for the same file, customers, objective and rounding.</summary>
internal sealed class BestKnownTable
{
    private static readonly string[] Required = ["file", "objective", "rounding", "cost"];

    private static readonly Dictionary<string, Objective> Objectives = new(StringComparer.OrdinalIgnoreCase)
    {
        ["vehicles"] = Objective.Vehicles,
        ["distance"] = Objective.Distance,
        ["distance+prizes"] = Objective.Distance,
        ["duration"] = Objective.Duration,
        ["makespan"] = Objective.Duration,
        ["cost"] = Objective.Cost,
        ["fleet-cost"] = Objective.Cost,
    };

    private static readonly Dictionary<string, Rounding> Roundings = new(
        Enum.GetValues<Rounding>().Select(rounding => KeyValuePair.Create(rounding.ToString(), rounding)).Append(new("explicit", Rounding.None)),
        StringComparer.OrdinalIgnoreCase);

    private readonly List<Row> rows = [];
    private readonly string folder;

    public BestKnownTable(string path)
    {
        folder = Path.GetDirectoryName(Path.GetFullPath(path)) ?? "";
        IReadOnlyList<Sheet> sheets = Sheet.Open(new NamedFile(path, InputFile.Read(path, limit: 16 << 20)), sheet => HeaderOf(sheet) is null ? 0 : 1);
        if (sheets is not [var table, ..] || HeaderOf(table) is not { } header)
        {
            throw new InputException("missing-column", path, $"a header row must name the columns {string.Join(", ", Required)}");
        }

        SheetRow[] body = [.. table.Rows.Where(row => row.Number > header.Number)];
        Cell CellOf(SheetRow row, string column) => ColumnOf(header, column) is >= 0 and var index ? row[index] : Cell.Empty;
        var style = NumberStyle.Of(body.Select(row => CellOf(row, "cost").Text), table.UsualDecimalMark);
        foreach (SheetRow row in body.Where(row => !CellOf(row, "cost").IsBlank))
        {
            try
            {
                Add(column => CellOf(row, column).Text, CellOf(row, "cost").Number ?? style.Parse(CellOf(row, "cost").Text));
            }
            catch (FormatException error)
            {
                throw new InputException("bad-value", table.PlaceOf(row.Number), error.Message);
            }
        }
    }

    public BestKnown? Find(Instance instance) =>
        rows.Where(row => (row.Objective, row.Rounding, row.Customers) == (instance.Objective, instance.Rounding, instance.Customers))
            .Where(row => Path.GetFileName(row.File).Equals(Path.GetFileName(instance.File), StringComparison.OrdinalIgnoreCase))
            .FirstOrDefault(row => IsSameFile(row.File, instance))?.Value;

    private static SheetRow? HeaderOf(Sheet sheet) => sheet.Rows.Take(20).FirstOrDefault(row => Required.All(column => ColumnOf(row, column) >= 0));

    private static int ColumnOf(SheetRow header, string name) => Array.FindIndex(header.Cells, cell => cell.Text.Equals(name, StringComparison.OrdinalIgnoreCase));

    // A row for the first 25 customers of R101.txt calls its instance R101.25.
    private static int? CustomersOf(string instance, string file) =>
        instance != Path.GetFileName(file)
        && Path.GetFileNameWithoutExtension(instance) == Path.GetFileNameWithoutExtension(file)
        && int.TryParse(Path.GetExtension(instance).TrimStart('.'), CultureInfo.InvariantCulture, out int count)
            ? count
            : null;

    // By content, so that a copy counts and an edited file does not. A table that was moved away from its files goes by their paths.
    private bool IsSameFile(string file, Instance instance) =>
        File.Exists(Path.Combine(folder, file))
            ? Instance.HashOf(Path.Combine(folder, file)) == instance.Hash
            : instance.File.Replace('\\', '/').EndsWith($"/{file}", StringComparison.Ordinal);

    private void Add(Func<string, string> cell, double cost)
    {
        FormatException Bad(string column, string expected) => new($"the {column} '{Excerpt.Of(cell(column))}' is not {expected}");
        T Choice<T>(string column, Dictionary<string, T> choices) =>
            choices.TryGetValue(cell(column), out T? choice) ? choice : throw Bad(column, $"one of {string.Join(", ", choices.Keys).ToLowerInvariant()}");

        if (cost <= 0)
        {
            throw Bad("cost", "a number above 0");
        }

        Objective objective = Choice("objective", Objectives);
        int? vehicles = objective != Objective.Vehicles ? null
            : int.TryParse(cell("vehicles"), CultureInfo.InvariantCulture, out int count) ? count
            : throw Bad("vehicles", "a whole number");
        string file = cell("file").Replace('\\', '/');
        rows.Add(new Row(file, CustomersOf(cell("instance"), file), objective, Choice("rounding", Roundings), new BestKnown(cost, vehicles)));
    }

    private sealed record Row(string File, int? Customers, Objective Objective, Rounding Rounding, BestKnown Value);
}
