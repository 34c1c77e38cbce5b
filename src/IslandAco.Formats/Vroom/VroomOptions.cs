using System.Text.Json;
using IslandAco.Formats.Json;

namespace IslandAco.Formats.Vroom;

/// <summary>The <c>options</c> with which a request to vroom-express sets VROOM's flags.</summary>
internal static class VroomOptions
{
    public static Problem Apply(JsonField? options, Problem problem)
    {
        if (options is not { Kind: JsonValueKind.Object })
        {
            options?.Warn("this is not an object, and is ignored");
            return problem;
        }

        string[] unused = [.. options.Members().Select(option => option.Key).Where(key => key != "c").Take(10).Select(key => $"'{Excerpt.Of(key)}'")];
        if (unused.Length > 0)
        {
            options.Warn($"only 'c' is read, not {string.Join(", ", unused)}; --osrm gives geometry, and --time and --threads limit the search");
        }

        if (options["c"] is not { } planMode || !planMode.Flag())
        {
            return problem;
        }

        planMode.Warn("each vehicle keeps its steps, and other tasks stay unassigned; a step that breaks a rule is taken out, "
            + "whereas 'islandaco check FILE FILE' keeps it and lists the violation");
        return WithFixedRoutes(problem);
    }

    private static Problem WithFixedRoutes(Problem problem)
    {
        Vehicle[] vehicles = [.. problem.Vehicles];
        int[][] allowed = [.. problem.Stops.Select(_ => Array.Empty<int>())];
        foreach (PlannedRoute route in problem.StartingPlan?.Routes ?? [])
        {
            vehicles[route.Vehicle] = vehicles[route.Vehicle] with { PinnedStart = route.Stops };
            foreach (int stop in route.Stops.Where(stop => problem.Stops[stop].AllowedVehicles?.Contains(route.Vehicle) != false))
            {
                allowed[stop] = [route.Vehicle];
            }
        }

        return problem with
        {
            Vehicles = vehicles,
            Stops = [.. problem.Stops.Select((stop, index) => stop with { AllowedVehicles = allowed[index] })],
        };
    }
}
