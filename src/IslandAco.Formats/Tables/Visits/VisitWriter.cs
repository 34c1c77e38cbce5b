using System.Globalization;
using System.Text;
using CsvHelper;
using IslandAco.Formats.Tables.Cells;
using IslandAco.Formats.Tables.Columns;
using IslandAco.Formats.Tables.Sheets;

namespace IslandAco.Formats.Tables.Visits;

/// <summary>Writes the routes step by step, and then the unassigned stops without a vehicle.</summary>
internal sealed class VisitWriter(Solution solution)
{
    private readonly PlanCalendar calendar = new(solution.Problem);
    private readonly Problem problem = solution.Problem;
    private readonly bool realUnits = solution.Problem.Presentation.RealUnits;

    private sealed record Line(Vehicle? Vehicle, string Type, Stop? Stop, RouteStep? Step, double[] Delivery, double[] Pickup, string Reason = "")
    {
        public DriverBreak? Break => Step?.Kind == StepKind.Break ? Vehicle?.Breaks[Step.Index] : null;

        public IReadOnlyList<KeyValuePair<string, string>> Notes => Stop?.Notes ?? (Step?.Kind == StepKind.Start ? Vehicle?.Notes : null) ?? [];
    }

    public void Write(Stream stream)
    {
        List<Line> lines = [.. Lines()];
        List<(string Header, Func<Line, string> Value)> columns = [.. Columns()];
        foreach (string key in lines.SelectMany(line => line.Notes).Select(note => note.Key).Distinct())
        {
            // A note must not be taken for one of our columns when the table is read back.
            bool clashes = columns.Exists(column => HeaderText.Key(column.Header) == HeaderText.Key(key))
                || HeaderText.Understand(0, key, Schema.Visits, _ => false).Field == Field.Sequence;
            columns.Add((Text(clashes ? $"note: {key}" : key), line => Text(string.Join("; ", line.Notes.Where(note => note.Key == key).Select(note => note.Value)))));
        }

        var text = new StringWriter();
        using (var csv = CsvWriter.Create(text))
        {
            foreach (var cells in lines.Select(line => columns.Select(column => column.Value(line))).Prepend(columns.Select(column => column.Header)))
            {
                foreach (string cell in cells)
                {
                    // Where the list separator is not a comma, a spreadsheet would split an unquoted cell there.
                    csv.WriteField(cell, cell.AsSpan().ContainsAny(";\t|") ? CsvQuoting.Always : CsvQuoting.WhenNeededOrWhitespace);
                }

                csv.EndRecord();
            }
        }

        // Excel needs the mark to read UTF-8; scripts do better without it, so plain ASCII goes unmarked.
        string content = text.ToString();
        stream.Write(Ascii.IsValid(content) ? [] : Encoding.UTF8.Preamble);
        stream.Write(Encoding.UTF8.GetBytes(content));
    }

    private IEnumerable<Line> Lines()
    {
        string[] types = VisitTable.StopTypes(problem);
        var shipped = problem.Shipments.SelectMany(shipment => new[] { (shipment.Pickup, shipment.Amount), (shipment.Delivery, shipment.Amount) }).ToDictionary();
        Line AtStop(int index, Vehicle? vehicle, RouteStep? step)
        {
            double[] Moved(IReadOnlyList<double> own, string type) => [.. Enumerable.Range(0, Dimensions)
                .Select(kind => own.ElementAtOrDefault(kind) + (types[index] == type ? shipped[index].ElementAtOrDefault(kind) : 0))];
            Stop stop = problem.Stops[index];
            return new Line(vehicle, types[index], stop, step, Moved(stop.Delivery, "delivery"), Moved(stop.Pickup, "pickup"));
        }

        var visits =
            from route in solution.Routes
            let vehicle = problem.Vehicles[route.Vehicle]
            from step in route.Steps
            select step.Kind == StepKind.Stop ? AtStop(step.Index, vehicle, step) : new Line(vehicle, VisitTable.TypeOf(step, types), null, step, [], []);
        return visits.Concat(solution.Unassigned.Select(left => AtStop(left.Stop, null, null) with { Type = "unassigned", Reason = left.Detail }));
    }

    private int Dimensions { get; } = solution.Problem.Vehicles.Select(vehicle => vehicle.Capacity.Count).DefaultIfEmpty().Max();

    private IEnumerable<(string, Func<Line, string>)> Columns()
    {
        string minutes = realUnits ? " (min)" : "";
        double minute = realUnits ? Quantity.Minute : 1;
        yield return ("vehicle", line => Text(line.Vehicle?.Id));
        yield return ("type", line => line.Type);
        yield return ("id", line => Text(line.Stop?.Id));
        yield return ("name", line => Text(line.Stop is { } stop ? stop.Description : line.Break is { } pause ? pause.Description : line.Vehicle?.Description));
        yield return ("arrival", line => Time(line.Step?.Arrival));
        yield return ($"waiting{minutes}", line => Number(line.Step?.Waiting / minute));
        yield return ($"service{minutes}", line => Number((line.Step?.Setup + line.Step?.Service) / minute));
        yield return ("departure", line => Time(line.Step?.Departure));
        yield return ("window", line => string.Join("; ", (line.Stop?.Windows ?? line.Break?.Windows ?? []).Select(Window)));
        foreach (int kind in Enumerable.Range(0, Dimensions))
        {
            string unit = problem.Presentation.LoadNames.ElementAtOrDefault(kind) is { Length: > 0 } name ? $" ({name})" : kind > 0 ? $" {kind + 1}" : "";
            yield return ($"delivery{unit}", line => line.Stop is null ? "" : Number(line.Delivery[kind]));
            yield return ($"pickup{unit}", line => line.Stop is null ? "" : Number(line.Pickup[kind]));
            yield return ($"load{unit}", line => Number(line.Step?.Load.ElementAtOrDefault(kind)));
        }

        yield return (realUnits ? "distance (km)" : "distance", line => Number(line.Step?.Distance / (realUnits ? Quantity.Kilometre : 1)));
        if (problem.Places.Count > 0)
        {
            Point? At(Line line) => (line.Stop?.Place ?? line.Step?.Place) is { } place ? problem.Places.ElementAtOrDefault(place) : null;
            string Coordinate(double? value) => value?.ToString(CultureInfo.InvariantCulture) ?? "";
            yield return (problem.Geographic ? "lat" : "x", line => Coordinate(problem.Geographic ? At(line)?.Y : At(line)?.X));
            yield return (problem.Geographic ? "lon" : "y", line => Coordinate(problem.Geographic ? At(line)?.X : At(line)?.Y));
        }

        yield return ("reason", line => Text(line.Reason));
    }

    private static string Text(string? text) => FormulaGuard.Add(text ?? "");

    // Adding 0 turns the negative zero that rounding can leave into a plain one.
    private static string Number(double? value) => value is { } known ? (Math.Round(known, 3) + 0.0).ToString("0.###", CultureInfo.InvariantCulture) : "";

    private string Time(double? time) => time is { } seconds && realUnits && seconds is >= 0 and < 1e11
        ? calendar.ToTheSecond(seconds) ?? ClockTime.Format(seconds, withSeconds: true)
        : Number(time);

    // In words, since a spreadsheet takes 8-12 for a date.
    private string Window(TimeWindow window)
    {
        string Short(double time) => realUnits && time is >= 0 and < 1e11 && Math.Round(time) % Quantity.Minute == 0
            ? calendar.ToTheMinute(time) ?? ClockTime.Format(time)
            : Time(time);
        return window.Close < uint.MaxValue ? $"{Short(window.Open)} to {Short(window.Close)}" : $"from {Short(window.Open)}";
    }
}
