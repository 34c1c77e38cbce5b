using System.Globalization;
using System.Text.RegularExpressions;
using static System.FormattableString;

namespace IslandAco.Formats.Plans;

/// <summary>Reads route files in VRPLIB's style (<c>Route #1: 5 3</c>) and in SINTEF's (<c>Route 1 : 5 3</c>, below free text).</summary>
/// <param name="problem">The problem that the routes answer.</param>
/// <param name="dropUnknown">Hears of stops and vehicles that the problem lacks. Without it they are errors.</param>
internal sealed partial class RouteFileReader(Problem problem, Action<string>? dropUnknown)
{
    private readonly StopNames names = new(problem);
    private readonly bool anyVehicleWillDo = Fleets.AreInterchangeable(problem);
    private readonly List<PlannedRoute> routes = [];
    private int visits;

    public static bool Recognises(string text) =>
        new LineReader(text, "").TakeRest().Any(line => RouteLabel().IsMatch(line.Text.Span) || CostLine().IsMatch(line.Text.Span));

    public Plan Read(string text, string file)
    {
        foreach (TextLine line in new LineReader(text, file).TakeRest())
        {
            if (RouteLabel().IsMatch(line.Text.Span))
            {
                Add(line, RouteLabel().Match(line.Text.ToString()));
            }
            else if (BrokenRouteLabel().IsMatch(line.Text.Span) || (routes.Count > 0 && line.StartsWithNumber))
            {
                throw line.Error("unexpected-line", "a route takes one line, such as 'Route #1: 5 3 7'");
            }
        }

        return new Plan(routes);
    }

    [GeneratedRegex(@"^route\s*#?\s*([0-9]{1,9})\s*:", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex RouteLabel();

    [GeneratedRegex(@"^route\s*[#0-9]", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex BrokenRouteLabel();

    [GeneratedRegex(@"^cost[\s:]+[0-9]", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex CostLine();

    private void Add(TextLine line, Match label)
    {
        int number = int.Parse(label.Groups[1].ValueSpan, CultureInfo.InvariantCulture);
        int[] stops = Stops(line with { Text = line.Text[label.Length..].ToString().Replace(',', ' ').AsMemory() });
        if (routes.Count == ProblemLimits.Vehicles)
        {
            throw InputLimits.Exceeded(line.Place, ProblemLimits.Vehicles, "routes");
        }

        if (anyVehicleWillDo)
        {
            // A route beyond the fleet is for the checker to report.
            if (stops.Length > 0)
            {
                routes.Add(new PlannedRoute(routes.Count, stops));
            }
        }
        else if (number >= 1 && number <= problem.Vehicles.Count)
        {
            routes.Add(new PlannedRoute(number - 1, stops));
        }
        else if (stops.Length > 0)
        {
            string cause = Invariant($"route {number} belongs to vehicle {number}, but the problem's vehicles are 1 to {problem.Vehicles.Count}");
            StopNames.ReportUnknown(line, "unknown-vehicle", cause, dropUnknown);
        }
    }

    private int[] Stops(TextLine list)
    {
        string[] words = [.. list.Words.Take((2 * ProblemLimits.Stops) + 1).Select(word => word.ToString())];
        visits += words.Length;
        if (visits > 2 * ProblemLimits.Stops)
        {
            throw InputLimits.Exceeded(list.Place, 2 * ProblemLimits.Stops, "visits");
        }

        return names.FindAll(list, words, ["0"], dropUnknown);
    }
}
