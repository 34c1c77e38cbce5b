using IslandAco.Formats.Tables.Cells;
using IslandAco.Formats.Tables.Columns;
using IslandAco.Formats.Tables.Mapping;
using IslandAco.Formats.Tables.Sheets;
using static IslandAco.Formats.Tables.Guessing.Vocabulary;

namespace IslandAco.Formats.Tables.Guessing;

/// <summary>Warns of a column that is only carried through though it holds times, loads or costs, with the flags that would use it.</summary>
internal sealed class UnusedColumns(Table table)
{
    private static readonly HashSet<string> Identifying = Set("id code zip postcode phone tel mobile ref reference");
    private static readonly HashSet<string> Bookkeeping = Set("created updated modified printed placed ordered invoice exported");
    private static readonly HashSet<string> Worth = Set("value revenue profit penalty cod wage salary");
    private static readonly HashSet<string> Lengths = Set("time duration dauer service");

    private bool ForVehicles => table.Schema.Role == Schema.VehiclesRole;

    /// <summary>The unused columns that hold plain numbers, any of which might be a load.</summary>
    public static IEnumerable<Column> Numeric(Table table) => table.Columns.Where(column => column.IsUnused
        && !HeaderText.Words(column.Header).Any(word => Identifying.Contains(word) || Reference.Contains(word))
        && table.Sample(column).Mostly(CellShapes.IsNumber));

    public void Report()
    {
        foreach (Column column in table.Columns.Where(column => column.IsUnused && !table.IsDoubted(column)))
        {
            string[] words = HeaderText.Words(column.FullHeader);
            Cell[] cells = table.Sample(column);
            if (cells.Length == 0 || words.Any(Bookkeeping.Contains))
            {
                continue;
            }

            string ignore = table.Advice.Ignore(column);
            if (IsDays(words, cells))
            {
                table.Doubt(column, "this column holds several days, but days are not planned: all rows are taken as one day's. "
                    + "Solve each day's rows by themselves, or give dates with the times in 'earliest' and 'latest'; "
                    + $"{ignore} says that the days do not matter");
            }
            else if ((Misspelt(column) ?? Times(column, words, cells) ?? Numbers(column, words, cells)) is { } content)
            {
                string advice = string.Concat(content.Uses.Select(use => $"if it is {use.When}, add {Flags(column, use.Meaning)}; "));
                table.Doubt(column, $"this column {content.What} but is only carried through; {advice}{ignore} says that it is no rule");
            }
        }
    }

    private static bool IsDays(string[] words, Cell[] cells)
    {
        bool isNamedDay = words.LastOrDefault() is "day" or "days" or "weekday" && !words.Contains("per")
            && cells.Mostly(text => Words.YesOrNo(text) is null || text is [>= '0' and <= '9'])
            && cells.Mostly(text => !CellShapes.IsQuantity(text) || (text.Length == 1 && words[^1] != "days"));
        bool isOfTheVisit = !words.Any(Unrelated.Contains) && words is not ["order", "date"];
        return (isNamedDay || cells.Mostly(CellShapes.IsDay)) && isOfTheVisit
            && cells.DistinctBy(cell => cell.Text.ToUpperInvariant()).Skip(1).Any();
    }

    private static Use As(Column column, Field field, string when, string unit = "") => new(when, column with { Field = field, Unit = unit });

    private Content? Misspelt(Column column) => Misspellings.Of(table, column) is { } field
        ? new("looks like a misspelt rule", As(column, field, $"'{table.Schema.NameOf(field)}'"))
        : null;

    private Content? Times(Column column, string[] words, Cell[] cells)
    {
        bool isBreak = IsBreak(words);
        if (cells.Mostly(text => CellShapes.IsRange(text) && text.Any(c => c == ':' || char.IsLetter(c))))
        {
            return new("holds spans of time", isBreak
                ? As(column, Field.BreakWindow, "when a break may begin")
                : As(column, Field.Window, ForVehicles ? "the shift" : "the window"));
        }

        Field? end = HeaderGuesses.EndOf(words);
        if (cells.Mostly(CellShapes.IsShortTime) && end is null)
        {
            return new("holds times", Length(column, isBreak));
        }

        if (cells.Mostly(text => CellShapes.IsClock(text) && !CellShapes.IsDay(text)))
        {
            string of = isBreak ? "start of a break" : "time";
            Use earliest = As(column, isBreak ? Field.BreakEarliest : Field.Earliest, $"the earliest {of}");
            Use latest = As(column, isBreak ? Field.BreakLatest : Field.Latest, $"the latest {of}");
            return new("holds times", end is null ? [earliest, latest] : [end == Field.Earliest ? earliest : latest]);
        }

        if (column.Guess is { Field: Field.Earliest or Field.Latest } guess && cells.Mostly(CellShapes.IsNumber))
        {
            return new("may hold times", As(guess, guess.Field, "an hour of the day", "h"), As(guess, guess.Field, "minutes from midnight", "min"));
        }

        bool isWords = !cells.Mostly(text => CellShapes.IsDay(text) || CellShapes.IsQuantity(text));
        return isWords && column.Guess?.Field.IsClock() == true && words.Any(Period.Contains) ? new("may hold times in words") : null;
    }

    private Content? Numbers(Column column, string[] words, Cell[] cells)
    {
        if (words.Any(Identifying.Contains) || !cells.Mostly(CellShapes.IsQuantity))
        {
            return null;
        }

        string cellUnit = HeaderText.Key(Quantity.Split(cells[0].Text).Unit);
        string[] clues = [.. words.Append(cellUnit).Where(word => word.Length > 1)];
        bool isMoney = clues.Any(word => Cost.Contains(word) || Currency.Contains(word) || Worth.Contains(word))
            || Money.HasCurrency(cells[0].Text) || Money.HasCurrency(column.Header.TrimEnd(')'));
        bool isLength = HeaderText.IsTimeWord(HeaderText.RemarkOf(column.FullHeader)) || HeaderText.IsTimeWord(cellUnit)
            || (clues.Any(word => HeaderText.IsTimeWord(word) || Lengths.Contains(word)) && !words.Contains("level"));
        bool isLoad = clues.Any(IsLoad) || column.Guess?.Field.IsLoad() == true || words.Contains("capacity");
        bool isDegrees = words.Any(word => Latitude.Contains(word) || Longitude.Contains(word));
        return words switch
        {
            _ when isMoney => new("holds money", Costs(column)),
            _ when isLength => new("holds lengths of time", Length(column, IsBreak(words))),
            _ when isLoad => new("holds loads", Loads(column, UnitIn($"{column.FullHeader} {cellUnit}", Field.Amount))),
            _ when isDegrees && table.Columns.Any(other => other.Field.IsPlace()) => new("holds the coordinates of another place"),
            ["amount" or "number" or "num" or "size"] when ForVehicles => new(
                "may be a count", As(column, Field.Count, "the number of such vehicles"), As(column, Field.Capacity, "what one carries")),
            _ when words.Any(word => word is "max" or "limit" or "range" or "speed") => new("holds a limit"),
            _ => null,
        };
    }

    private bool IsBreak(string[] words) => ForVehicles && words.Any(word => word is "break" or "lunch");

    private Use[] Costs(Column column) => !ForVehicles
        ? [As(column, Field.Prize, "what it costs to leave an order out, which is then allowed")]
        :
        [
            As(column, Field.FixedCost, "paid for using the vehicle"),
            As(column, Field.CostPerKm, "paid by the km"),
            As(column, Field.CostPerHour, "paid by the hour"),
        ];

    private Use[] Loads(Column column, string unit)
    {
        // Without a name of its own, a second load would take the place of the first.
        string kind = unit.Length == 0 && table.Columns.Any(other => other.Field.IsLoad()) ? HeaderText.Key(column.Header) : unit;
        Field delivered = table.Has(Field.Type) ? Field.Amount : Field.Delivery;
        return table.Schema.Role switch
        {
            Schema.VehiclesRole => [As(column, Field.Capacity, "what the vehicle carries", kind)],
            Schema.OrdersRole => [As(column, delivered, "each order's whole load", kind), As(column, Field.Pickup, "collected", kind)],
            _ => [],
        };
    }

    private Use Length(Column column, bool isBreak)
    {
        Field field = !ForVehicles ? Field.Service : isBreak ? Field.Break : Field.MaxShift;
        string unit = UnitIn(column.FullHeader, field) is { Length: > 0 } own ? own : field == Field.MaxShift ? "h" : "min";
        string what = field == Field.Service ? "the time that a visit takes" : field == Field.Break ? "the length of a break" : "the longest shift";
        return As(column, field, $"{what}, in {unit}", unit);
    }

    /// <summary>The flag for a meaning, and those that take away the columns which it replaces.</summary>
    private string Flags(Column column, Column meaning)
    {
        bool IsReplaced(Column other) => other.Number == meaning.Number && (meaning.Field, other.Field) switch
        {
            (Field.Window, Field.Earliest or Field.Latest) or (Field.Earliest or Field.Latest, Field.Window) => true,
            (Field.Amount or Field.Delivery, Field.Amount or Field.Delivery) => other.Unit == meaning.Unit,
            _ => other.Field == meaning.Field && (!other.Field.IsLoad() || other.Unit == meaning.Unit),
        };

        IEnumerable<string> replaced = table.Columns.Where(IsReplaced).Select(table.Advice.Ignore);
        return string.Join(' ', replaced.Prepend(table.Advice.Flag(column, MappingFile.MeaningOf(meaning, table.Schema))));
    }

    /// <summary>What a column holds, in words, and the meanings that it could be given.</summary>
    private sealed record Content(string What, params Use[] Uses);

    /// <summary>A meaning that a column could have, and what must be true for it to be right.</summary>
    private sealed record Use(string When, Column Meaning);
}
