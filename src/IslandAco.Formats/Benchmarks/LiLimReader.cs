using static System.FormattableString;

namespace IslandAco.Formats.Benchmarks;

/// <summary>Reads the pickup-and-delivery files of Li and Lim (2001).</summary>
internal static class LiLimReader
{
    private const int Number = 0, Demand = 3, Pickup = 7, Delivery = 8;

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
        var shipments = new List<Shipment>();
        for (int stop = 0; stop < table.Rows.Count; stop++)
        {
            (TextLine line, double[] values) = table.Rows[stop];
            int partner = Partner(table, line, values);
            if (values[Pickup] == 0)
            {
                shipments.Add(new Shipment(stop, partner, [line.NotNegative(values[Demand], "the pickup's demand")]));
            }
        }

        return table.ToProblem(fleetLine, fleet[0], fleet[1]) with { Shipments = shipments };
    }

    private static int Partner(NodeTable table, TextLine line, double[] values)
    {
        if ((values[Pickup] == 0) == (values[Delivery] == 0))
        {
            throw line.Error("broken-shipment", "a task must name either its pickup or its delivery, and have 0 for the other");
        }

        (int named, int back) = values[Pickup] == 0 ? (Delivery, Pickup) : (Pickup, Delivery);
        int partner = table.StopNumbered(values[named]) ?? throw line.Error("broken-shipment", Invariant($"there is no task {values[named]}"));
        double[] other = table.Rows[partner].Values;
        return other[back] == values[Number] && other[Demand] == -values[Demand]
            ? partner
            : throw line.Error("broken-shipment", Invariant($"task {other[Number]} must name this task in turn, and have the opposite demand"));
    }
}
