namespace IslandAco.Formats.Benchmarks;

/// <summary>Reads the VRPTW files of Solomon (1987) and of Gehring and Homberger (1999).</summary>
internal static class SolomonReader
{
    public static bool Recognises(TextLine[] head) =>
        head.Any(line => Reads(line, "NUMBER", "CAPACITY"))
        || (head.Any(line => Reads(line, "VEHICLE")) && head.Any(line => Reads(line, "CUSTOMER")));

    public static Problem Read(LineReader lines, Action<string> warn)
    {
        TextLine title = lines.TakeWhile(line => !Reads(line, "VEHICLE") && !Reads(line, "NUMBER", "CAPACITY")).LastOrDefault();
        lines.SkipWhile(line => Reads(line, "VEHICLE") || Reads(line, "NUMBER", "CAPACITY"));
        TextLine fleetLine = lines.Take("the number of vehicles and their capacity");
        double[] fleet = fleetLine.Row("number of vehicles", "capacity");
        lines.SkipWhile(line => line.Text.Span.StartsWith("CUST", StringComparison.OrdinalIgnoreCase));

        var table = new NodeTable(lines, warn);
        Problem problem = table.ToProblem(fleetLine, fleet[0], fleet[1]);
        return problem with
        {
            Name = Excerpt.Of(title.Text.Span),
            Stops = [.. problem.Stops.Zip(table.Rows, (stop, row) => stop with { Delivery = [row.Line.NotNegative(row.Values[3], "the demand")] })],
        };
    }

    private static bool Reads(TextLine line, params string[] words) =>
        line.Text.Length < 200 && line.Words.Select(word => word.ToString()).SequenceEqual(words, StringComparer.OrdinalIgnoreCase);
}
