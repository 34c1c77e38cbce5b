using static System.FormattableString;

namespace IslandAco.Formats.Benchmarks;

/// <summary>Reads the pickup-and-delivery files of Sartori and Buriol (2020): keys, nodes by latitude and longitude, and road minutes.</summary>
internal static class SartoriReader
{
    public static bool Recognises(TextLine[] head) => head.Any(line => line.Is("NODES")) && head.Any(line => KeyOf(line) == "SIZE");

    public static Problem Read(LineReader lines, Action<string> warn)
    {
        var values = new Dictionary<string, TextLine>();
        foreach (TextLine line in lines.TakeWhile(line => !line.Is("NODES")))
        {
            values[KeyOf(line)] = line with { Text = line.Text[(line.Text.Span.IndexOf(':') + 1)..].Trim() };
        }

        TextLine Required(string key) =>
            values.TryGetValue(key, out TextLine line) ? line : throw new InputException("missing-key", lines.File, $"{key} is missing");

        TextLine sizeLine = Required("SIZE");
        TextLine capacityLine = Required("CAPACITY");
        int size = sizeLine.Whole(sizeLine.Row("SIZE")[0], "SIZE", 1, InputLimits.MatrixSize);
        lines.Take("NODES");
        var table = new NodeTable(lines, warn, "pickup", "delivery");
        if (table.Rows.Count + 1 != size)
        {
            throw sizeLine.Error("missing-row", Invariant($"SIZE is {size}, but NODES has {table.Rows.Count + 1} rows"));
        }

        // The fleet has no limit, and no plan needs more than a vehicle for each request.
        Problem problem = table.ToProblem(capacityLine, Math.Max(1, size / 2), capacityLine.Row("CAPACITY")[0]);
        return problem with
        {
            Name = Excerpt.Of(values.GetValueOrDefault("NAME").Text.Span),
            Shipments = table.Shipments(),
            Places = [.. problem.Places.OfType<Point>().Select(point => new Point(point.Y, point.X))],
            Geographic = true,
            Profiles = BenchmarkFile.TravelBy(ReadEdges(lines, size)),
        };
    }

    private static TravelMatrix ReadEdges(LineReader lines, int size)
    {
        TextLine heading = lines.Take("EDGES");
        var cells = new MatrixCells();
        foreach (TextLine line in lines.TakeWhile(line => !line.Is("EOF")))
        {
            cells.Add(line);
        }

        return cells.Count == size * size
            ? TravelMatrix.Adopt(size, cells.ToArray())
            : throw heading.Error("wrong-matrix-size", Invariant($"EDGES of {size} nodes has {size * size} cells, but this has {cells.Count}"));
    }

    private static string KeyOf(TextLine line) => Excerpt.Of(line.Text.Span[..Math.Max(0, line.Text.Span.IndexOf(':'))].Trim()).ToUpperInvariant();
}
