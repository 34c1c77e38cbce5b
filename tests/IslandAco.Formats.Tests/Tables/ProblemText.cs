using System.Text.Json;
using System.Text.Json.Serialization;

namespace IslandAco.Formats.Tests.Tables;

/// <summary>All that a table can say of a problem, as text that can be compared.</summary>
internal static class ProblemText
{
    private static readonly JsonSerializerOptions Json = new() { NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals };

    public static string Of(Problem problem) => JsonSerializer.Serialize<object[]>(
        [
            problem.Stops, problem.Stops.Select(stop => stop.Notes), problem.Vehicles, problem.Shipments, problem.Places, problem.Geographic,
            problem.Objective, problem.Presentation.LoadNames, problem.Profiles[Problem.DefaultProfile].Speed,
        ],
        Json);
}
