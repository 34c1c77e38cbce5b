namespace IslandAco.Formats.Benchmarks;

/// <summary>Reads the pickup-and-delivery files of Li and Lim (2001).</summary>
internal static class LiLimReader
{
    public static bool Recognises(TextLine[] head) =>
        head is [{ StartsWithNumber: true } fleet, { StartsWithNumber: true } depot, ..] && fleet.Words.Count() == 3 && depot.Words.Count() == 9;

    public static Problem Read(LineReader lines, Action<string> warn)
    {
        TextLine fleetLine = lines.Take("the fleet");
        double[] fleet = fleetLine.Row("number of vehicles", "capacity", "speed");
        if (fleet[2] is not (0 or 1))
        {
            warn($"{fleetLine.Place}: the speed is not used; in this format travel time equals distance");
        }

        var table = new NodeTable(lines, warn, "pickup", "delivery");
        return table.ToProblem(fleetLine, fleet[0], fleet[1]) with { Shipments = table.Shipments() };
    }
}
