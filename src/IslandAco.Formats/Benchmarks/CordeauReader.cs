using static System.FormattableString;

namespace IslandAco.Formats.Benchmarks;

/// <summary>Reads Cordeau's multi-depot files: the sizes, each depot's limits, the customers, and then the depots.</summary>
internal static class CordeauReader
{
    private const int MultiDepot = 2;
    private const int MultiDepotWithWindows = 6;

    // A row has these values, and then its visit patterns and perhaps a window.
    private const int Number = 0, X = 1, Y = 2, Service = 3, Demand = 4, PatternCount = 6, FixedValues = 7;

    private sealed record Node(Point Point, double Service, double Demand, TimeWindow? Window);

    public static bool Recognises(TextLine[] head) =>
        head is [var sizes, var limits, ..] && HasNumbers(sizes, 4) && HasNumbers(limits, 2);

    public static Problem Read(LineReader lines)
    {
        TextLine sizeLine = lines.Take("the sizes");
        double[] sizes = sizeLine.Row("type", "vehicles at each depot", "customers", "depots");
        if (sizes[0] is not (MultiDepot or MultiDepotWithWindows))
        {
            throw sizeLine.Error("unsupported", Invariant($"type {sizes[0]} is not supported; of Cordeau's types, 2 (MDVRP) and 6 (MDVRPTW) are"));
        }

        int depots = sizeLine.Whole(sizes[3], "the number of depots", 1, ProblemLimits.Vehicles);
        int perDepot = sizeLine.Whole(sizes[1], "the number of vehicles at each depot", 0, ProblemLimits.Vehicles / depots);
        int customers = sizeLine.Whole(sizes[2], "the number of customers", 0, ProblemLimits.Stops);
        Vehicle[] models = [.. Enumerable.Range(customers, depots).Select(place => ReadLimits(lines.Take("each depot's limits"), place))];
        Node[] nodes = [.. Enumerable.Range(1, customers + depots).Select(number => ReadNode(lines, number, sizes[0] == MultiDepotWithWindows))];
        if (lines.Next is { } spare && !spare.Is("EOF"))
        {
            throw spare.Error("unexpected-line", Invariant($"nothing should follow the {customers} customers and {depots} depots"));
        }

        return new Problem
        {
            Stops = [.. nodes.Take(customers).Select(ToStop)],
            Places = [.. nodes.Select(node => (Point?)node.Point)],
            Vehicles = [.. Enumerable.Range(0, depots * perDepot).Select(index => models[index / perDepot] with
            {
                Id = BenchmarkFile.Id(index + 1),
                Shift = nodes[customers + (index / perDepot)].Window ?? TimeWindow.Always,
            })],
        };
    }

    private static bool HasNumbers(TextLine line, int count) =>
        line.Words.Take(count + 1).Count() == count && line.Words.All(word => TextLine.TryNumber(word.Span, out _));

    private static Vehicle ReadLimits(TextLine line, int depot)
    {
        double[] limits = line.Row("longest duration", "capacity");
        return BenchmarkFile.NewVehicle(0, depot) with
        {
            MaxShiftDuration = line.NotNegative(limits[0], "the longest duration") > 0 ? limits[0] : null,
            Capacity = [line.NotNegative(limits[1], "the capacity")],
        };
    }

    private static Node ReadNode(LineReader lines, int number, bool hasWindow)
    {
        TextLine line = lines.Take(Invariant($"the row of node {number}"));
        double[] values = line.Numbers(ProblemLimits.Vehicles);
        double expected = hasWindow ? FixedValues + values.ElementAtOrDefault(PatternCount) + 2 : Demand + 1;
        if (values.Length <= Demand || (hasWindow && values.Length != expected))
        {
            throw line.Error("wrong-column-count", Invariant($"expected {expected} values but found {values.Length}"));
        }

        if (values[Number] != number)
        {
            throw line.Error("missing-row", Invariant($"expected the row of node {number} but found {values[Number]}"));
        }

        return new Node(
            new Point(values[X], values[Y]),
            line.NotNegative(values[Service], "the service time"),
            line.NotNegative(values[Demand], "the demand"),
            hasWindow ? line.Window(values[^2], values[^1]) : null);
    }

    private static Stop ToStop(Node node, int place) => new()
    {
        Id = BenchmarkFile.Id(place + 1),
        Place = place,
        Delivery = [node.Demand],
        Service = node.Service,
        Windows = node.Window is { } window ? [window] : [],
    };
}
