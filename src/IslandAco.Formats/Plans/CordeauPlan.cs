using static System.FormattableString;

namespace IslandAco.Formats.Plans;

/// <summary>Reads Cordeau's <c>.res</c>: the cost, and for each route its depot, vehicle, duration, load and customers.</summary>
internal static class CordeauPlan
{
    private const int LeadingValues = 4;

    public static bool Recognises(string text) =>
        new LineReader(text, "").TakeRest().Take(2).ToArray() is [var cost, var route]
        && TextLine.TryNumber(cost.Text.Span, out _)
        && route.Words.Take(LeadingValues).Count(word => TextLine.TryNumber(word.Span, out _)) == LeadingValues;

    /// <summary>With <paramref name="dropUnknown"/>, what the problem lacks is left out and reported to it; without, it is an error.</summary>
    public static Plan Read(Problem problem, string text, string file, Action<string>? dropUnknown)
    {
        int[][] fleets = [.. Enumerable.Range(0, problem.Vehicles.Count)
            .GroupBy(index => problem.Vehicles[index].Start).Select(same => same.ToArray())];
        var names = new StopNames(problem);
        var routes = new List<PlannedRoute>();
        int values = 0;
        foreach (TextLine line in new LineReader(text, file).TakeRest().Skip(1))
        {
            // With windows, each customer is followed by its time in brackets.
            string[] words = [.. line.Words.Take(4 * ProblemLimits.Stops).Select(word => word.ToString().Split('(')[0]).Where(IsValue)];
            if ((values += words.Length) > 8 * ProblemLimits.Stops)
            {
                throw InputLimits.Exceeded(line.Place, 8 * ProblemLimits.Stops, "values");
            }

            if (words.Length < LeadingValues)
            {
                throw line.Error("wrong-column-count", "expected a depot, a vehicle, a duration, a load and the customers");
            }

            int depot = line.Whole(line.Parse(words[0]), "the depot", 1, int.MaxValue);
            int vehicle = line.Whole(line.Parse(words[1]), "the vehicle", 1, int.MaxValue);
            if (depot > fleets.Length || vehicle > fleets[depot - 1].Length)
            {
                StopNames.ReportUnknown(line, "unknown-vehicle", Invariant($"the problem has no vehicle {vehicle} at depot {depot}"), dropUnknown);
                continue;
            }

            string[] depotNames = ["0", Invariant($"{problem.Stops.Count + depot}")];
            routes.Add(new PlannedRoute(fleets[depot - 1][vehicle - 1], names.FindAll(line, words[LeadingValues..], depotNames, dropUnknown)));
        }

        return new Plan(routes);
    }

    private static bool IsValue(string word) => word.Length > 0 && !word.EndsWith(')');
}
