using System.Globalization;
using System.Text.RegularExpressions;
using IslandAco.Formats.Tables.Cells;

namespace IslandAco.Formats.Tables.Columns;

/// <summary>Finds the meaning of a header, whatever its case, spacing, number and unit.</summary>
internal static partial class HeaderText
{
    private const int Longest = 80;

    public static string Key(string text) => string.Concat(Words(text));

    public static string[] Words(string text) => text.Length > Longest
        ? []
        : [.. Word().Matches(text.Replace('\u00B3', '3').Replace('\u00B2', '2').Replace('\u0130', 'I').Replace('\u0131', 'i'))
            .Select(word => word.Value.ToLowerInvariant()).Select(word => word == "maximum" ? "max" : word)];

    /// <param name="index">The column's position.</param>
    /// <param name="header">Its text.</param>
    /// <param name="schema">The known headers.</param>
    /// <param name="isLoadName">Whether a word names a kind of load, as "pallets" does in "delivery pallets".</param>
    public static Column Understand(int index, string header, Schema schema, Func<string, bool> isLoadName)
    {
        var note = new Column(index, header, Field.Note);
        Column? Known(string key, int number = 1, string unit = "") => schema.Find(key) is var (field, rank)
            ? new Column(index, header, field, number, unit) { Rank = rank }
            : null;

        if (header.Length > Longest)
        {
            return note;
        }

        if (Known(header.Trim() == "#" ? "no" : Key(header)) is { } exact)
        {
            return exact;
        }

        string remark = Key(Remark().Match(header).Value);
        string[] words = Words(Remark().Replace(header, " "));
        if (Load(note, words, remark, schema, isLoadName) is { } load)
        {
            return load;
        }

        string unit = remark;
        if (words is [_, .., var last] && IsUnit(last))
        {
            (words, unit) = (words[^2] == "in" ? words[..^2] : words[..^1], last);
        }

        string key = string.Concat(words);
        if (Digit().Match(key) is { Success: true } digit)
        {
            return Known(key.Remove(digit.Index, 1), int.Parse(digit.ValueSpan, CultureInfo.InvariantCulture), unit) is
            {
                Field: Field.Earliest or Field.Latest or Field.Window or Field.Break or Field.BreakEarliest or Field.BreakLatest or Field.BreakWindow,
            } numbered ? numbered : note;
        }

        return Known(key == "max" ? MaxOf(unit) : key, unit: unit) ?? ByUnitAlone(note, key, schema);
    }

    private static bool IsUnit(string word) => Quantity.TimeUnit(word) is not null || Quantity.DistanceUnit(word) is not null;

    private static string MaxOf(string unit) =>
        Quantity.DistanceUnit(unit) is not null ? "maxdistance" : Quantity.TimeUnit(unit) is not null ? "maxshift" : "";

    /// <summary>A list of trips may head its columns "minutes" and "km".</summary>
    private static Column ByUnitAlone(Column note, string key, Schema schema) => schema.Knows(Field.Distance) && IsUnit(key)
        ? note with { Field = Quantity.DistanceUnit(key) is null ? Field.Duration : Field.Distance, Unit = key }
        : note;

    /// <summary>Reads "delivery kg", "pickup (crates)", "kg capacity", "max weight" and a bare "pallets". The unit is the kind of load.</summary>
    private static Column? Load(Column note, string[] words, string remark, Schema schema, Func<string, bool> isLoadName)
    {
        Field bare = schema.Knows(Field.Capacity) ? Field.Capacity : Field.Amount;
        if (words.Length == 0 || !schema.Knows(bare))
        {
            return null;
        }

        for (int length = words.Length; length >= 0; length--)
        {
            foreach (var (head, rest) in new[] { (words[..length], words[length..]), (words[^length..], words[..^length]) })
            {
                string key = string.Concat(head);
                Field? field = key is "" or "total" || (key == "max" && bare == Field.Capacity) ? bare : schema.Find(key)?.Field;
                string[] kind = [.. rest.Where(word => word != "in")];
                bool named = key == "capacity" || (kind.All(isLoadName) && (kind.Length > 0 || schema.Find(key) is not null))
                    || isLoadName(string.Concat(kind));
                if (named && field is Field.Amount or Field.Delivery or Field.Pickup or Field.Capacity && !(key == "" && kind[0].All(char.IsDigit)))
                {
                    return note with { Field = field.Value, Unit = LoadNames.From(kind, remark), Rank = 1 };
                }
            }
        }

        return null;
    }

    // Words end at anything but letters and digits, at a change to upper case, and before digits other than those of m2 and m3.
    [GeneratedRegex(@"(?<!\p{L})[mM][23](?![0-9])|\p{Lu}?\p{Ll}+|\p{L}+?(?=\p{Lu}\p{Ll}{2}|\P{L}|$)|[0-9]+")]
    private static partial Regex Word();

    [GeneratedRegex(@"[(\[][^()\[\]]*[)\]]")]
    private static partial Regex Remark();

    [GeneratedRegex("[1-9]")]
    private static partial Regex Digit();
}
