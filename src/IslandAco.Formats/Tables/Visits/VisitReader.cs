using System.Globalization;
using IslandAco.Formats.Tables.Cells;
using IslandAco.Formats.Tables.Columns;
using IslandAco.Formats.Tables.Sheets;

namespace IslandAco.Formats.Tables.Visits;

/// <summary>Reads the routes back from a table of visits. Only vehicles, ids and their order count; times are worked out afresh.</summary>
internal sealed class VisitReader(Problem problem, Table table, bool lenient)
{
    private readonly IdIndex<int> stops = new(problem.Stops.Select((stop, index) => (stop.Id, index)));
    private readonly IdIndex<int> vehicles = new(problem.Vehicles.Select((vehicle, index) => (vehicle.Id, index)));
    private readonly string[] types = VisitTable.StopTypes(problem);
    private readonly HashSet<int> visited = [];

    public Plan Read()
    {
        var entries = new List<VisitEntry>();
        foreach (TableRow row in table.Rows)
        {
            string type = HeaderText.Key(row[Field.Type].Text);
            bool isStop = type is not ("start" or "end" or "break" or "depot") && row[Field.Id].Text.Length > 0;
            if (row[Field.Vehicle].Text.Length == 0)
            {
                entries.Add(new VisitEntry(Vehicle: -1, type, Stop: null, Arrival: null, Sequence: null));
            }
            else if (vehicles.Find(row[Field.Vehicle].Text) is [var vehicle, ..])
            {
                double? sequence = isStop ? row.Real(Field.Sequence) : null;
                entries.Add(new VisitEntry(vehicle, type, isStop ? StopOf(row, type) : null, Arrival(row[Field.Arrival]), sequence));
            }
            else if (isStop)
            {
                Unknown(row, Field.Vehicle, "vehicle");
            }
        }

        table.Findings.ThrowIfAny();
        return new Plan([.. VisitOrder.Routes(entries)]);
    }

    /// <summary>A job, a pickup and a delivery may share an id: the type tells them apart, or else the order of the rows.</summary>
    private int? StopOf(TableRow row, string type)
    {
        int[] found = stops.Find(row[Field.Id].Text);
        if (found.Length == 0)
        {
            Unknown(row, Field.Id, "stop");
            return null;
        }

        int stop = found.MinBy(index => (types[index] != type, visited.Contains(index), types[index] == "delivery"));
        visited.Add(stop);
        return stop;
    }

    private void Unknown(TableRow row, Field field, string thing)
    {
        string cause = $"the problem has no {thing} '{Excerpt.Of(row[field].Text)}'";
        if (lenient)
        {
            row.Warn(thing, table[field], $"{cause}, so this row is left out of the starting plan");
        }
        else
        {
            row.Error($"unknown-{thing}", table[field], cause);
        }
    }

    /// <summary>Only used to put rows in order, so a cell that cannot be read is no error.</summary>
    private static double? Arrival(Cell cell) =>
        cell.Number is { } number ? number
        : double.TryParse(cell.Text.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out double plain) ? plain
        : ClockTime.TryParse(cell.Text) is { } clock ? clock
        : DateTime.TryParse(cell.Text, CultureInfo.InvariantCulture, DateTimeStyles.AdjustToUniversal, out var moment) ? (moment - DateTime.UnixEpoch).TotalSeconds
        : null;
}
