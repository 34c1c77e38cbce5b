using static System.FormattableString;

namespace IslandAco.Formats.Benchmarks;

/// <summary>The table that the files of Solomon, Li and Lim, and Sartori and Buriol share: the depot's row, then a row for each stop.</summary>
internal sealed class NodeTable
{
    private static readonly string[] Columns = ["number", "x", "y", "demand", "ready time", "due date", "service time"];

    private readonly List<Point?> places = [];
    private readonly List<Stop> stops = [];
    private readonly List<(TextLine Line, double[] Values)> rows = [];
    private readonly Dictionary<double, int> stopByNumber = [];
    private readonly TimeWindow shift;

    public NodeTable(LineReader lines, Action<string> warn, params string[] moreColumns)
    {
        string[] columns = [.. Columns, .. moreColumns];
        TextLine depotLine = lines.Take("the depot's row");
        double[] depot = depotLine.Row(columns);
        if (depot[3] != 0)
        {
            throw depotLine.Error("missing-depot", "the first row must be the depot, which has no demand");
        }

        if (depot[6] != 0)
        {
            warn($"{depotLine.Place}: the depot's service time is not counted");
        }

        // Some copies count from 1, but route files always call the depot 0.
        int first = depotLine.Whole(depot[0], "the depot's number", 0, 1);
        places.Add(new Point(depot[1], depot[2]));
        shift = depotLine.Window(depot[4], depot[5]);
        foreach (TextLine line in lines.TakeWhile(line => !line.Is("EOF") && !line.Is("EDGES")))
        {
            Add(line, line.Row(columns), first);
        }
    }

    /// <summary>The stops' rows, in the order of <see cref="Problem.Stops"/>.</summary>
    public IReadOnlyList<(TextLine Line, double[] Values)> Rows => rows;

    /// <summary>The pairs of a table whose further columns are the pickup and the delivery.</summary>
    public List<Shipment> Shipments() =>
        SiblingRows.Join([.. rows.Select(row => new SiblingRow(row.Line, row.Values[0], row.Values[3], row.Values[7], row.Values[8]))]);

    /// <summary>The problem without its loads.</summary>
    public Problem ToProblem(TextLine fleetLine, double vehicles, double capacity)
    {
        double[] limit = [fleetLine.NotNegative(capacity, "the capacity")];
        return new Problem
        {
            Stops = stops,
            Places = places,
            Vehicles = [.. Enumerable.Range(0, fleetLine.Whole(vehicles, "the number of vehicles", 0, ProblemLimits.Vehicles))
                .Select(index => BenchmarkFile.NewVehicle(index, 0) with { Capacity = limit, Shift = shift })],
            Objective = Objective.Vehicles,
        };
    }

    private void Add(TextLine line, double[] values, int depotNumber)
    {
        int number = line.Whole(values[0], "the customer's number", depotNumber + 1, int.MaxValue);
        if (stops.Count == ProblemLimits.Stops)
        {
            throw InputLimits.Exceeded(line.Place, ProblemLimits.Stops, "stops");
        }

        if (!stopByNumber.TryAdd(number, stops.Count))
        {
            throw line.Error("duplicate-id", Invariant($"customer {number} is already on line {rows[stopByNumber[number]].Line.Number}"));
        }

        stops.Add(new Stop
        {
            Id = BenchmarkFile.Id(number - depotNumber),
            Place = places.Count,
            Windows = [line.Window(values[4], values[5])],
            Service = line.NotNegative(values[6], "the service time"),
        });
        places.Add(new Point(values[1], values[2]));
        rows.Add((line, values));
    }
}
