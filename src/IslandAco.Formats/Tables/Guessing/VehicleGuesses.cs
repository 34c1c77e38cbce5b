using IslandAco.Formats.Tables.Cells;
using IslandAco.Formats.Tables.Columns;
using static IslandAco.Formats.Tables.Guessing.Vocabulary;

namespace IslandAco.Formats.Tables.Guessing;

/// <summary>What a header of vehicles may mean, other than a place or a time of day.</summary>
internal static class VehicleGuesses
{
    private static readonly HashSet<string> Fixed = Set("fixed startup start up setup daily day dispatch activation use usage base hire");
    private static readonly HashSet<string> Running = Set("variable running driving distance travel fuel labour labor wage hourly");
    private static readonly HashSet<string> Capacity = Set("capacity cap payload");
    private static readonly HashSet<string> Limit = Set("max limit");
    private static readonly HashSet<string> OfLimits = Set("allowed daily day total working work shift duty time duration distance driving drive");
    private static readonly HashSet<string> Visits = Set("stops drops orders jobs visits deliveries tasks");
    private static readonly HashSet<string> Speed = Set("speed");
    private static readonly HashSet<string> Counting = Set("count num number no");
    private static readonly HashSet<string> Plate = Set("reg rego registration plate");

    public static Field? Of(HeaderWords header) => header switch
    {
        _ when header.Has(Cost) && header.Only(word => HeaderText.RatePer(word) is not null, Cost, Currency, Fixed, Running) => CostOf(header),
        _ when IsCapacity(header) => Field.Capacity,
        _ when header.Has(Limit) && header.Only(IsUnit, Limit, OfLimits, Visits) => LimitOf(header),
        _ when header.Says(Speed, "avg", "average", "kmh", "kph", "kmph", "km", "h", "mph") => Field.Speed,
        _ when header.Says(Counting) && (header.Has("count") || header.Words[^1] == "vehicles") => Field.Count,
        _ when header.Says(Skills) => Field.Skills,
        _ when header.Has("driver", "route") => null,
        _ when (header.Has(Plate) || header.Has(Reference)) && header.Only(Plate, Reference) => Field.Id,
        _ => null,
    };

    private static bool IsDistanceUnit(string word) => word != "m" && Quantity.DistanceUnit(word) is not null;

    private static bool IsUnit(string word) => HeaderText.IsTimeWord(word) || IsDistanceUnit(word);

    private static bool IsCapacity(HeaderWords header) =>
        (header.Has(Capacity) || (header.Has(Limit) && header.Words.Any(header.IsLoad)))
        && header.Only(word => header.IsLoad(word) || word is "cargo" or "carrying", Capacity, Limit);

    private static Field? CostOf(HeaderWords header) => header.AllWords.Select(HeaderText.RatePer).LastOrDefault(rate => rate is not null)
        ?? (header.Has("hourly") ? Field.CostPerHour : header.Has(Fixed) && !header.Has(Running) ? Field.FixedCost : null);

    /// <summary>A limit on time or distance is guessed only with its unit.</summary>
    private static Field? LimitOf(HeaderWords header) => header switch
    {
        _ when header.Has(Visits) => Field.MaxStops,
        _ when header.HasTimeUnit => header.Has("driving", "drive") ? Field.MaxDriving : Field.MaxShift,
        _ when header.AllWords.Any(IsDistanceUnit) => Field.MaxDistance,
        _ => null,
    };
}
