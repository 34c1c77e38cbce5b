using System.Text.Json;
using static System.FormattableString;

namespace IslandAco.Formats.Vroom;

/// <summary>Finds the JSON path behind a member of the model, for errors that only the validation of the whole problem finds.</summary>
internal static class VroomPaths
{
    public static string Of(Problem problem, ProblemPart part, int index, string member)
    {
        // The reader puts the jobs first, then the two halves of each shipment.
        int half = index - (problem.Stops.Count - (2 * problem.Shipments.Count));
        string owner = part switch
        {
            ProblemPart.Stops when half < 0 => Invariant($"jobs[{index}]"),
            ProblemPart.Stops => Invariant($"shipments[{half / 2}].{(half % 2 == 0 ? "pickup" : "delivery")}"),
            ProblemPart.Shipments => Invariant($"shipments[{index}]"),
            ProblemPart.Vehicles => Invariant($"vehicles[{index}]"),
            _ => "",
        };
        string key = member.StartsWith("Profiles[", StringComparison.Ordinal)
            ? $"matrices.{Excerpt.Of(member.AsSpan("Profiles[".Length..member.LastIndexOf(']')))}"
            : JsonNamingPolicy.SnakeCaseLower.ConvertName(member.Replace("Windows", "TimeWindows", StringComparison.Ordinal));
        return $"{owner}.{key}".Trim('.');
    }
}
