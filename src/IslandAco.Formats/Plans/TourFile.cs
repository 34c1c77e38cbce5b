using IslandAco.Formats.Benchmarks;
using static System.FormattableString;

namespace IslandAco.Formats.Plans;

/// <summary>Reads TSPLIB's <c>.tour</c>: a cycle of nodes counted from 1. As in LKH-3, nodes past the last are the depot again.</summary>
internal static class TourFile
{
    public static bool Recognises(string text) => new LineReader(text, "").TakeRest().Take(100).Any(IsHeading);

    /// <summary>With <paramref name="dropUnknown"/>, nodes that the problem lacks are left out and reported to it; without, they are errors.</summary>
    public static Plan Read(Problem problem, string text, string file, Action<string>? dropUnknown)
    {
        var lines = new LineReader(text, file);
        lines.SkipWhile(line => !IsHeading(line));
        TextLine heading = lines.Take("TOUR_SECTION");
        if (problem.Vehicles.Select(vehicle => vehicle.Start).Distinct().ToArray() is not [{ } depot])
        {
            throw heading.Error("unsupported", "a tour can only answer a problem with one depot");
        }

        var names = new StopNames(problem);
        int lastNode = problem.Stops.Count + 1;
        List<List<int>> pieces = [[]];
        foreach ((TextLine line, int node) in Nodes(lines))
        {
            if (node == depot + 1 || (node > lastNode && node < lastNode + problem.Vehicles.Count))
            {
                pieces.Add([]);
            }
            else if (names.FindWord(BenchmarkFile.Id(node - 1)) is { } stop)
            {
                pieces[^1].Add(stop);
            }
            else
            {
                StopNames.ReportUnknown(line, "unknown-stop", Invariant($"the problem has no node {node}"), dropUnknown);
            }
        }

        // A cycle may begin anywhere, so what comes before the depot ends the last route.
        if (pieces.Count > 1)
        {
            pieces[^1].AddRange(pieces[0]);
            pieces.RemoveAt(0);
        }

        return new Plan([.. pieces.Where(stops => stops.Count > 0).Select((stops, vehicle) => new PlannedRoute(vehicle, stops))]);
    }

    private static bool IsHeading(TextLine line) => (line with { Text = line.Text.TrimEnd(": \t") }).Is("TOUR_SECTION");

    private static IEnumerable<(TextLine Line, int Node)> Nodes(LineReader lines)
    {
        const int Most = 2 * ProblemLimits.Stops;
        int count = 0;
        foreach (TextLine line in lines.TakeWhile(line => !line.Is("EOF")))
        {
            foreach (double node in line.Numbers(Most))
            {
                if (node == -1)
                {
                    yield break;
                }

                yield return ++count <= Most
                    ? (line, line.Whole(node, "a node", 1, int.MaxValue))
                    : throw InputLimits.Exceeded(line.Place, Most, "visits");
            }
        }
    }
}
