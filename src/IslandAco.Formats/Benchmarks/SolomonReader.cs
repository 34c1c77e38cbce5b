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
        lines.SkipWhile(IsHeading);
        TextLine fleetLine = lines.Take("the number of vehicles and their capacity");
        double[] fleet = fleetLine.Row("number of vehicles", "capacity");
        lines.SkipWhile(IsHeading);

        var table = new NodeTable(lines, warn);
        Problem problem = table.ToProblem(fleetLine, fleet[0], fleet[1]);
        return problem with
        {
            Name = Excerpt.Of(title.Text.Span),
            Stops = [.. problem.Stops.Zip(table.Rows, (stop, row) => stop with { Delivery = [row.Line.NotNegative(row.Values[3], "the demand")] })],
        };
    }

    // Copies of these files word their headings freely. A row with a damaged first value still has numbers, and is no heading.
    private static bool IsHeading(TextLine line) => !line.Words.Any(word => TextLine.TryNumber(word.Span, out _));

    private static bool Reads(TextLine line, params string[] words) =>
        line.Text.Length < 200 && line.Words.Select(word => word.ToString()).SequenceEqual(words, StringComparer.OrdinalIgnoreCase);
}
