using static System.FormattableString;

namespace IslandAco.Checking;

/// <summary>Names things and writes amounts in the user's own units.</summary>
internal sealed class Wording(ProblemIndex index)
{
    private readonly Problem problem = index.Problem;
    private readonly Presentation presentation = index.Problem.Presentation;

    public static string Name(string kind, string id) => id.All(char.IsAsciiDigit) ? $"{kind} {id}" : $"{kind} \"{id}\"";

    public static string Name(Vehicle vehicle) => Name("vehicle", vehicle.Id);

    public static string Sentence(string clause) => $"{char.ToUpperInvariant(clause[0])}{clause[1..]}.";

    public static string Number(double value) => value is > 0 and < 0.001 ? Invariant($"{value:G3}") : Invariant($"{value:0.###}");

    public static string Count(double count, string noun) => Number(count) == "1" ? $"1 {noun}" : $"{Number(count)} {noun}s";

    public static string Skills(IEnumerable<string> skills)
    {
        string[] names = [.. skills.Select(skill => Name("", skill).TrimStart())];
        return $"{(names.Length == 1 ? "the skill" : "the skills")} {string.Join(", ", names)}";
    }

    public string Stop(int stop) =>
        Name(index.ShipmentOf(stop) is not { } shipment ? "stop" : shipment.Pickup == stop ? "pickup" : "delivery", problem.Stops[stop].Id);

    public string Time(double time)
    {
        if (!presentation.RealUnits)
        {
            return Count(time, "time unit");
        }

        if (time < 60)
        {
            return Count(time, "second");
        }

        double seconds = Math.Round(time);
        (double Count, string Noun)[] parts = [(Math.Floor(seconds / 3600), "hour"), (Math.Floor(seconds / 60) % 60, "minute"), (seconds % 60, "second")];
        return string.Join(' ', parts.Where(part => part.Count > 0).Select(part => Count(part.Count, part.Noun)));
    }

    public string Distance(double distance) =>
        !presentation.RealUnits ? Count(distance, "distance unit") : distance < 1000 ? $"{Number(distance)} m" : $"{Number(distance / 1000)} km";

    /// <summary>An amount with a <paramref name="comparison"/> such as "more" or "too much".</summary>
    public string Load(double amount, int dimension, string comparison) =>
        presentation.LoadNames.ElementAtOrDefault(dimension) is { Length: > 0 } name ? $"{Number(amount)} {name} {comparison}"
        : index.Dimensions == 1 ? $"{Count(amount, "unit")} {comparison}"
        : Invariant($"{Count(amount, "unit")} {comparison} in dimension {dimension + 1}");

    /// <summary>The stable code of a broken rule, and a clause that describes it.</summary>
    public (string Cause, string Clause) Describe(Breach breach, Vehicle vehicle)
    {
        string who = Name(vehicle);
        string stop = breach.Stop is { } s ? Stop(s) : "";
        double amount = breach.Amount;
        return breach.Rule switch
        {
            Rule.Skills => ("skills", $"{who} lacks {Skills(problem.Stops[breach.Stop.GetValueOrDefault()].Skills.Except(vehicle.Skills))} for {stop}"),
            Rule.AllowedVehicles => ("allowed_vehicles", $"{who} is not allowed to serve {stop}"),
            Rule.Precedence => ("precedence", $"{who} serves {stop} without {OtherHalf(breach.Stop.GetValueOrDefault())} it"),
            Rule.Unreachable => ("unreachable", $"{who} has no way to {(breach.Stop is null ? "its end" : stop)} from the place before"),
            Rule.Capacity => ("load", $"{who} carries {Load(amount, breach.Dimension, "too much")} {(breach.Stop is null ? "at its start" : $"after {stop}")}"),
            Rule.Window => ("delay", $"{who} is {Time(amount)} late at {stop}"),
            Rule.ShiftEnd => ("delay", $"{who} finishes {Time(amount)} after its shift ends"),
            Rule.BreakWindow => ("delay", $"{who} is {Time(amount)} late for {Break()}"),
            Rule.BreakLoad => ("max_load", $"{who} carries {Load(amount, breach.Dimension, "too much")} during {Break()}"),
            Rule.MaxStops => ("max_tasks", $"{who} makes {Count(amount, "stop")} too many"),
            Rule.MaxDistance => ("max_distance", $"{who} drives {Distance(amount)} too far"),
            Rule.MaxTravelTime => ("max_travel_time", $"{who} drives {Time(amount)} too long"),
            Rule.MaxShiftDuration => ("max_shift_duration", $"the shift of {who} is {Time(amount)} too long"),
            Rule.PinnedStart => ("pinned_start", $"{stop} is not in its pinned position at the start of the route of {who}"),
            Rule.DuplicateStop => ("duplicate_stop", $"{who} visits {stop}, which was already served"),
            Rule.DuplicateVehicle => ("duplicate_vehicle", $"{who} already has a route"),
            Rule.FleetSize => ("fleet_size", $"there is no vehicle for this route: the fleet has {Count(problem.Vehicles.Count, "vehicle")}"),
            _ => throw new ArgumentOutOfRangeException(nameof(breach)),
        };

        string Break() => Name("break", vehicle.Breaks[breach.Break].Id);
    }

    private string OtherHalf(int stop) => index.OrderOf(stop) is [int pickup, int delivery] && pickup == stop
        ? $"{Stop(delivery)} after"
        : $"{Stop(index.OrderOf(stop)[0])} before";
}
