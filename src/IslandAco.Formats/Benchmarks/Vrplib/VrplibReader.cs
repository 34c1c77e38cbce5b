namespace IslandAco.Formats.Benchmarks.Vrplib;

/// <summary>Reads VRPLIB files, with the additions of LKH-3 (<c>.vrpspd</c>) and of PyVRP.</summary>
internal static class VrplibReader
{
    // The section without which a file of each type must have been cut short.
    private static readonly Dictionary<string, string?> Types = new()
    {
        ["CVRP"] = "DEMAND",
        ["ACVRP"] = "DEMAND",
        ["DCVRP"] = "DEMAND",
        ["VRP"] = null,
        ["VRPTW"] = "TIME_WINDOW",
        ["CVRPTW"] = "TIME_WINDOW",
        ["VRPSPD"] = "PICKUP_AND_DELIVERY",
        ["VRPSPDTW"] = "PICKUP_AND_DELIVERY",
        ["MVRPB"] = "PICKUP_AND_DELIVERY",
        ["MDVRP"] = "DEMAND",
        ["MDVRPTW"] = "TIME_WINDOW",
        ["SDVRPTW"] = "VEHICLES_ALLOWED_CLIENTS",
        ["HFVRP"] = "CAPACITY",
        ["PCVRPTW"] = "PRIZE",
        ["TSP"] = null,
        ["ATSP"] = null,
        ["TSPTW"] = "TIME_WINDOW",
    };

    public static Problem Read(VrplibDocument document, Action<string> warn)
    {
        string type = document.Word("TYPE") ?? "VRP";
        string? needed = Types.TryGetValue(type, out string? section) ? section : throw document.Unsupported("TYPE", Types.Keys);
        string metric = document.Word("EDGE_WEIGHT_TYPE") ?? (document.Has("EDGE_WEIGHT") ? "EXPLICIT" : "EUC_2D");
        TravelMatrix? matrix = ReadMatrix(document, metric);
        Point?[] places = (document.Section("NODE_COORD_SECTION") ?? document.Section("DISPLAY_DATA_SECTION"))
            ?.Read<Point?>(document.Dimension, ["x", "y"], (_, row) => new Point(row[0], row[1])) ?? [];
        var nodes = new VrplibNodes(document, warn);
        if (needed is not null && !document.Has(needed))
        {
            throw document.Missing($"the {needed}_SECTION of a {type} file");
        }

        Vehicle[] vehicles = VrplibFleet.Read(document, nodes, isTour: type is "TSP" or "ATSP" or "TSPTW");
        ILookup<int, int>? allowed = VrplibFleet.AllowedVehicles(document, vehicles.Length);
        return new Problem
        {
            Name = Excerpt.Of(document.Value("NAME").GetValueOrDefault().Text.Span),
            Stops = [.. nodes.Customers.Select(node => nodes.ToStop(node) with { AllowedVehicles = allowed?[node].ToArray() })],
            Vehicles = vehicles,
            Places = places,
            Profiles = BenchmarkFile.TravelBy(matrix),
            Objective = document.Has("VEHICLES_FIXED_COST") || document.Has("VEHICLES_UNIT_DISTANCE_COST") ? Objective.Cost : Objective.Distance,
            Rounding = metric == "EUC_2D" ? RoundingOf(document, type) : Rounding.None,
        };
    }

    // All of these say EUC_2D, but each family's published values follow a rule of its own.
    private static Rounding RoundingOf(VrplibDocument document, string type) => type switch
    {
        "MDVRPTW" or "SDVRPTW" => Rounding.Round3,
        "HFVRP" => Rounding.None,
        _ => document.Has("TIME_WINDOW") ? Rounding.Dimacs : Rounding.Round,
    };

    private static TravelMatrix? ReadMatrix(VrplibDocument document, string metric)
    {
        if (metric == "EXPLICIT")
        {
            return VrplibMatrix.Read(document);
        }

        if (metric is not ("EUC_2D" or "EXACT_2D"))
        {
            throw document.Unsupported("EDGE_WEIGHT_TYPE", ["EUC_2D", "EXACT_2D", "EXPLICIT"]);
        }

        if (document.Section("EDGE_WEIGHT_SECTION") is { } section)
        {
            throw section.Header.Error("conflicting-keys", $"an EDGE_WEIGHT_SECTION needs EDGE_WEIGHT_TYPE EXPLICIT, not {metric}");
        }

        return document.Has("NODE_COORD") ? null : throw document.Missing("NODE_COORD_SECTION");
    }
}
