using IslandAco.Formats.Tables.Cells;
using IslandAco.Formats.Tables.Columns;
using static IslandAco.Formats.Tables.Guessing.Vocabulary;

namespace IslandAco.Formats.Tables.Guessing;

/// <summary>Guesses from its words what a header means that the schema does not list, such as "location.lat" or "Deliver After".</summary>
/// <param name="headers">The whole row, in which a prefix shows by repeating.</param>
/// <param name="schema">The kind of table.</param>
/// <param name="isLoadName">Whether a word names a kind of load.</param>
internal sealed class HeaderGuesses(string[] headers, Schema schema, Func<string, bool> isLoadName)
{
    private const int UsesOfAPrefix = 3;

    private static readonly HashSet<string> Bases = Set("start home origin base end finish");
    private static readonly HashSet<string> Durations = Set("time minutes estimated est avg average on");
    private static readonly HashSet<string> Labels = Set("account store outlet shop tracking waybill invoice point node name");
    private static readonly HashSet<string> Fixed = Set("fixed startup start up setup daily day dispatch activation use usage base hire");
    private static readonly HashSet<string> Running = Set("variable running driving distance travel fuel labour labor wage hourly");
    private static readonly HashSet<string> Limited = Set("max limit allowed daily day total working work shift duty time duration distance");
    private static readonly HashSet<string> Visits = Set("stops drops orders jobs visits deliveries tasks");

    private readonly HashSet<string> prefixes = [.. headers.Select(HeaderText.Words).Where(words => words.Length > 1)
        .CountBy(words => words[0]).Where(prefix => prefix.Value >= UsesOfAPrefix).Select(prefix => prefix.Key)];

    private bool ForVehicles => schema.Role == Schema.VehiclesRole;

    public Column? Of(Column note)
    {
        string text = note.FullHeader;
        string[] words = HeaderText.WordsOutsideRemark(text);
        if (schema.Role.Length == 0 || words.Length == 0)
        {
            return null;
        }

        // In "properties.demand", all before the last dot says where the value was kept.
        string[] path = text.Contains(' ', StringComparison.Ordinal) ? [] : HeaderText.Words(text[..Math.Max(0, text.TrimEnd('.').LastIndexOf('.'))]);
        bool IsFiller(string word) => (ForVehicles ? OfVehicles : OfOrders).Contains(word)
            || (schema.Role == Schema.DepotsRole && Depot.Contains(word))
            || ((path.Contains(word) || (word == words[0] && prefixes.Contains(word))) && !ChangesMeaning(word));

        var header = new HeaderWords(words, IsFiller);

        // The order of a pair may stand in brackets, as in "Location (lon, lat)".
        HeaderWords place = HeaderText.Words(text) is var all && all.Any(Latitude.Contains) ? header with { Words = all } : header;
        Field? meaning = PlaceOf(place) ?? ClockOf(header) ?? (ForVehicles ? OfVehicle(header, text) : OfOrder(header, text)) ?? LabelOf(header);
        if (meaning is not { } field)
        {
            return null;
        }

        int number = field.IsClock() && words.LastOrDefault(IsDigit) is [>= '1' and <= '9' and var digit] ? digit - '0' : 1;
        string unit = UnitIn(text, field);
        unit = field.IsLoad() && unit.Length == 0 ? words.LastOrDefault(word => !IsDigit(word) && isLoadName(word)) ?? "" : unit;
        return note with { Field = field, Number = number, Unit = unit, Basis = Basis.Guess, GoesBeyondHeader = true };
    }

    /// <summary>Which end of a window the words name, as the last such word does in "Open To".</summary>
    public static Field? EndOf(string[] words) =>
        (words.FirstOrDefault(word => word is "earliest" or "latest") ?? words.LastOrDefault(word => Opening.Contains(word) || Closing.Contains(word))) is { } end
            ? (Opening.Contains(end) != words.Contains("not") ? Field.Earliest : Field.Latest)
            : null;

    private static bool IsDigit(string word) => word is [>= '0' and <= '9'];

    private bool ChangesMeaning(string word) => Unrelated.Contains(word) || word is "break" or "lunch" or "fuel" or "min" || (!ForVehicles && Depot.Contains(word));

    private Field? PlaceOf(HeaderWords header)
    {
        bool isDegrees = header.Has(Latitude) || header.Has(Longitude);
        bool isOwn = ForVehicles ? header.Only(Latitude, Longitude, Place, Depot, Bases)
            : !header.Has(Unrelated) && (schema.Role == Schema.DepotsRole || !header.Has(Depot));
        bool isEnd = ForVehicles && header.Has("end", "finish");
        if (isDegrees && isOwn)
        {
            return (header.Has(Latitude), header.Has(Longitude)) switch
            {
                (true, true) when isEnd => null,
                (true, true) => Array.FindIndex(header.Words, Latitude.Contains) < Array.FindIndex(header.Words, Longitude.Contains) ? Field.LatLon : Field.LonLat,
                (true, false) => isEnd ? Field.EndLat : Field.Lat,
                _ => isEnd ? Field.EndLon : Field.Lon,
            };
        }

        bool isAxis = !ForVehicles && header.Has("x") != header.Has("y")
            && header.Only(word => word is "x" or "y" || Place.Contains(word) || Quantity.DistanceUnit(word) is not null);
        return isAxis ? (header.Has("x") ? Field.X : Field.Y) : null;
    }

    private Field? ClockOf(HeaderWords header)
    {
        bool IsClockWord(string word) => Opening.Contains(word) || Closing.Contains(word) || Period.Contains(word) || IsDigit(word) || word is "not" or "pickup";

        // Of an order, these are more likely times that some earlier plan gave it.
        bool isOfARoute = !ForVehicles && header.Has("departure", "depart", "return");
        if (isOfARoute || header.Words is ["ship" or "deliver", "to", _, ..] || !header.Only(word => IsClockWord(word) || HeaderText.IsTimeWord(word)))
        {
            return null;
        }

        return EndOf(header.Words) is { } end && header.Words is not [.., "open" or "opening", "hours" or "times"] ? end
            : header.Has("window", "windows", "tw", "slot", "timeslot", "opening", "availability") || (ForVehicles && header.Has("shift")) ? Field.Window
            : null;
    }

    private Field? OfOrder(HeaderWords header, string text)
    {
        bool hasTimeUnit = HeaderText.Words(text).Any(HeaderText.IsTimeWord);
        bool IsDurationWord(string word) => Service.Contains(word) || Durations.Contains(word) || HeaderText.IsTimeWord(word) || word is "pickup" or "collection";
        if (header.Only(IsDurationWord) && !header.Has("wait") && (hasTimeUnit || (header.Has(Service) && !header.Words.All(word => word == "load" || header.IsFiller(word)))))
        {
            return header.Words.Length > 1 || header.Has(Service) || HeaderText.RemarkOf(text).Length > 0 ? Field.Service : null;
        }

        bool IsLoadWord(string word) => IsLoad(word) || (!IsDigit(word) && isLoadName(word));
        if (header.Words.Any(IsLoadWord) && header.Only(word => IsLoadWord(word) || OfLoads.Contains(word)))
        {
            return header.Has("pickup", "collection", "return") ? Field.Pickup : Field.Amount;
        }

        return header.Has(Depot) && schema.Role == Schema.OrdersRole && header.Only(word => Depot.Contains(word) || word is "flag" or "yn") ? Field.IsDepot
            : header.Has("priority", "prio") && header.Only(word => word is "priority" or "prio" or "level") ? Field.Priority
            : header.Has("skill", "skills") && header.Only(word => word is "skill" or "skills" or "needed") ? Field.Skills
            : header.Has("type") && header.Only(word => word is "type" or "node" or "point") ? Field.Type
            : header.Has("time", "times") && header.Only(Period) ? Field.Window
            : null;
    }

    private Field? OfVehicle(HeaderWords header, string text)
    {
        string[] all = HeaderText.Words(text);
        if (header.Has(Cost) && header.Only(word => Cost.Contains(word) || Currency.Contains(word) || Fixed.Contains(word) || Running.Contains(word) || HeaderText.RatePer(word) is not null))
        {
            return all.Select(HeaderText.RatePer).LastOrDefault(rate => rate is not null)
                ?? (header.Has("hourly") ? Field.CostPerHour : header.Has(Fixed) && !header.Has(Running) ? Field.FixedCost : null);
        }

        bool IsLoadWord(string word) => IsLoad(word) || (!IsDigit(word) && isLoadName(word));
        if (header.Has(Capacity) && (header.Has("capacity", "cap", "payload") || header.Words.Any(IsLoadWord))
            && header.Only(word => Capacity.Contains(word) || IsLoadWord(word) || word is "cargo" or "carrying"))
        {
            return Field.Capacity;
        }

        bool IsLimitWord(string word) => Limited.Contains(word) || Visits.Contains(word) || word is "driving" or "drive"
            || HeaderText.IsTimeWord(word) || Quantity.DistanceUnit(word) is not null;
        if (header.Has("max", "limit") && header.Only(IsLimitWord))
        {
            return header.Has(Visits) ? Field.MaxStops
                : all.Any(HeaderText.IsTimeWord) ? (header.Has("driving", "drive") ? Field.MaxDriving : Field.MaxShift)
                : all.Any(word => word != "m" && Quantity.DistanceUnit(word) is not null) ? Field.MaxDistance
                : null;
        }

        return header.Has("speed") && header.Only(word => word is "speed" or "avg" or "average" or "kmh" or "kph" or "kmph" or "km" or "h" or "mph") ? Field.Speed
            : (header.Has("count") || header.Words is ["num" or "number" or "no", .., "vehicles"]) && header.Only(word => word is "count" or "num" or "number" or "no") ? Field.Count
            : header.Has("skill", "skills") && header.Only(word => word is "skill" or "skills") ? Field.Skills
            : null;
    }

    private Field? LabelOf(HeaderWords header)
    {
        if (ForVehicles)
        {
            bool IsPlate(string word) => word is "reg" or "rego" or "registration" or "plate";
            return !header.Has("driver", "route") && header.Words.Any(word => IsPlate(word) || Reference.Contains(word))
                && header.Only(word => IsPlate(word) || Reference.Contains(word)) ? Field.Id : null;
        }

        return !header.Only(Labels, Reference) ? null
            : header.Has("name") ? Field.Name
            : header.Has(Reference) || header.Words[^1] is "order" or "consignment" || (schema.Role == Schema.DepotsRole && header.Has(Depot)) ? Field.Id
            : null;
    }
}
