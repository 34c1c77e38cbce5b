using static System.FormattableString;

namespace IslandAco.Formats.Benchmarks;

/// <summary>Reads a TSP with time windows: the number of nodes, a matrix that includes the service times, and a window per node.</summary>
internal static class TsptwReader
{
    public static bool Recognises(TextLine[] head) =>
        head is [var size, { StartsWithNumber: true }, ..] && TextLine.TryNumber(size.Text.Span, out _);

    public static Problem Read(LineReader lines)
    {
        TextLine sizeLine = lines.Take("the number of nodes");
        int size = sizeLine.Whole(sizeLine.Row("number of nodes")[0], "the number of nodes", 1, InputLimits.MatrixSize);
        var cells = new MatrixCells();
        while (cells.Count < size * size)
        {
            TextLine line = lines.Take(Invariant($"the end of the {size} by {size} matrix"));
            cells.Add(line);
            if (cells.Count > size * size)
            {
                throw line.Error("wrong-matrix-size", Invariant($"the {size} by {size} matrix should end within this line; a cell is missing or spare"));
            }
        }

        var windows = new TimeWindow[size];
        for (int node = 0; node < size; node++)
        {
            TextLine line = lines.Take(Invariant($"the time window of node {node}"));
            double[] window = line.Row("earliest time", "latest time");
            windows[node] = line.Window(window[0], window[1]);
        }

        if (lines.Next is { } spare)
        {
            throw spare.Error("unexpected-line", Invariant($"nothing should follow the {size} time windows"));
        }

        return new Problem
        {
            Stops = [.. Enumerable.Range(1, size - 1).Select(node => new Stop { Id = BenchmarkFile.Id(node), Place = node, Windows = [windows[node]] })],
            Vehicles = [BenchmarkFile.NewVehicle(0, 0) with { Shift = windows[0], FixedStart = true }],
            Profiles = BenchmarkFile.TravelBy(TravelMatrix.Adopt(size, cells.ToArray())),
        };
    }
}
