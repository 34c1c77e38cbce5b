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
    private static readonly HashSet<string> Spans = Set("window windows tw slot timeslot opening availability shift");

    private readonly HashSet<string> prefixes =
    [
        .. headers.Select(HeaderText.Words).Where(words => words.Length > 1)
            .CountBy(words => words[0]).Where(prefix => prefix.Value >= UsesOfAPrefix).Select(prefix => prefix.Key),
    ];

    private bool ForVehicles => schema.Role == Schema.VehiclesRole;

    private bool ForDepots => schema.Role == Schema.DepotsRole;

    public Column? Of(Column note)
    {
        if (schema.Role.Length == 0 || WordsOf(note.FullHeader) is not { Words.Length: > 0 } header)
        {
            return null;
        }

        Field? meaning = PlaceOf(header) ?? ClockOf(header) ?? (ForVehicles ? VehicleGuesses.Of(header) : OrderGuesses.Of(header, ForDepots));
        if (meaning is not { } field)
        {
            return null;
        }

        int number = field.IsClock() && header.Words.LastOrDefault(IsDigit) is [>= '1' and var digit] ? digit - '0' : 1;
        string unit = UnitIn(note.FullHeader, field);
        if (field.IsLoad() && unit.Length == 0)
        {
            unit = header.Words.LastOrDefault(IsLoadName) ?? "";
        }

        return note with { Field = field, Number = number, Unit = unit, Basis = Basis.Guess, GoesBeyondHeader = true };
    }

    /// <summary>Which end of a window the words name, as the last such word does in "Open To".</summary>
    public static Field? EndOf(string[] words)
    {
        string? end = words.FirstOrDefault(word => word is "earliest" or "latest")
            ?? words.LastOrDefault(word => Opening.Contains(word) || Closing.Contains(word));
        return end is null ? null : Opening.Contains(end) != words.Contains("not") ? Field.Earliest : Field.Latest;
    }

    private static bool IsDigit(string word) => word is [>= '0' and <= '9'];

    private bool IsLoadName(string word) => !IsDigit(word) && isLoadName(word);

    private HeaderWords WordsOf(string text)
    {
        string[] words = HeaderText.WordsOutsideRemark(text);

        // In "properties.demand", all before the last dot says where the value was kept.
        int lastDot = text.Contains(' ', StringComparison.Ordinal) ? 0 : Math.Max(0, text.TrimEnd('.').LastIndexOf('.'));
        string[] path = HeaderText.Words(text[..lastDot]);
        bool IsPrefix(string word) => path.Contains(word) || (word == words[0] && prefixes.Contains(word));
        bool IsFiller(string word) => (ForVehicles ? OfVehicles : OfOrders).Contains(word)
            || (ForDepots && Depot.Contains(word))
            || (IsPrefix(word) && !ChangesMeaning(word));

        return new HeaderWords(words, HeaderText.Words(text), IsFiller, word => IsLoad(word) || IsLoadName(word));
    }

    private bool ChangesMeaning(string word) =>
        Unrelated.Contains(word) || word is "break" or "lunch" or "fuel" or "min" || (!ForVehicles && Depot.Contains(word));

    private Field? PlaceOf(HeaderWords header)
    {
        // The order of a pair may stand in brackets, as in "Location (lon, lat)".
        int latitude = Array.FindIndex(header.AllWords, Latitude.Contains);
        int longitude = Array.FindIndex(header.AllWords, Longitude.Contains);
        bool isOwn = ForVehicles
            ? header.Only(Latitude, Longitude, Place, Depot, Bases)
            : !header.Has(Unrelated) && (ForDepots || !header.Has(Depot));
        bool isEnd = ForVehicles && header.Has("end", "finish");
        bool isAxis = !ForVehicles && header.Has("x") != header.Has("y")
            && header.Only(word => word is "x" or "y" || Quantity.DistanceUnit(word) is not null, Place);
        return (latitude >= 0, longitude >= 0) switch
        {
            _ when isAxis => header.Has("x") ? Field.X : Field.Y,
            _ when !isOwn => null,
            (true, true) when !isEnd => latitude < longitude ? Field.LatLon : Field.LonLat,
            (true, false) => isEnd ? Field.EndLat : Field.Lat,
            (false, true) => isEnd ? Field.EndLon : Field.Lon,
            _ => null,
        };
    }

    private Field? ClockOf(HeaderWords header)
    {
        // Of an order, these are more likely times that some earlier plan gave it.
        bool isOfARoute = !ForVehicles && header.Has("departure", "depart", "return");
        bool isOfAnAddress = header.Words is ["ship" or "deliver", "to", _, ..];
        bool isOfTime = header.Only(word => IsDigit(word) || word is "not" or "pickup" || HeaderText.IsTimeWord(word), Opening, Closing, Period);
        if (isOfARoute || isOfAnAddress || !isOfTime)
        {
            return null;
        }

        bool isOpeningHours = header.Words is [.., "open" or "opening", "hours" or "times"];
        return (isOpeningHours ? Field.Window : EndOf(header.Words)) ?? (header.Has(Spans) ? Field.Window : null);
    }
}
