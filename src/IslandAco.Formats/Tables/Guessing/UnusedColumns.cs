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
        foreach (Column column in table.Columns.Where(column => column.IsUnused && !table.IsDoubted(column) && table.Sample(column).Length > 0))
        {
            string[] words = HeaderText.Words(column.FullHeader);
            Cell[] cells = table.Sample(column);
            if (words.Any(Bookkeeping.Contains))
            {
                continue;
            }

            if (IsDays(words, cells))
            {
                table.Doubt(column, "this column holds several days, but days are not planned: all rows are taken as one day's. Solve each day's rows "
                    + $"by themselves, or give dates with the times in 'earliest' and 'latest'; {table.Advice.Ignore(column)} says that the days do not matter");
            }
            else if ((Misspelt(column) ?? Times(column, words, cells) ?? Numbers(column, words, cells)) is var (what, uses))
            {
                string advice = string.Concat(uses.Select(use => $"if it is {use.When}, add {Flags(column, use.Meaning)}; "));
                table.Doubt(column, $"this column {what} but is only carried through; {advice}{table.Advice.Ignore(column)} says that it is no rule");
            }
        }
    }

    private static bool IsDays(string[] words, Cell[] cells) =>
        (cells.Mostly(CellShapes.IsDay) || (words.LastOrDefault() is "day" or "weekday" && !words.Contains("per") && cells.Mostly(text => text is [>= '0' and <= '9'])))
        && !words.Any(Unrelated.Contains) && words is not ["order", "date"]
        && cells.DistinctBy(cell => cell.Text.ToUpperInvariant()).Skip(1).Any();

    private (string, Use[])? Misspelt(Column column) =>
        Misspellings.Of(table, column) is { } field
            ? ("looks like a misspelt rule", [new($"'{table.Schema.NameOf(field)}'", column with { Field = field })])
            : null;

    private (string, Use[])? Times(Column column, string[] words, Cell[] cells)
    {
        bool isBreak = ForVehicles && words.Any(word => word is "break" or "lunch");
        Use As(string when, Field field) => new(when, column with { Field = field });
        Use earliest = isBreak ? As("the earliest start of a break", Field.BreakEarliest) : As("the earliest time", Field.Earliest);
        Use latest = isBreak ? As("the latest start of a break", Field.BreakLatest) : As("the latest time", Field.Latest);
        if (cells.Mostly(text => CellShapes.IsRange(text) && text.Any(c => c == ':' || char.IsLetter(c))))
        {
            return ("holds spans of time", [isBreak ? As("when a break may begin", Field.BreakWindow) : As(ForVehicles ? "the shift" : "the window", Field.Window)]);
        }

        Field? end = HeaderGuesses.EndOf(words);
        if (cells.Mostly(CellShapes.IsShortTime) && end is null)
        {
            return ("holds times", [Length(column, isBreak)]);
        }

        if (cells.Mostly(text => CellShapes.IsClock(text) && !CellShapes.IsDay(text)))
        {
            return ("holds times", end is null ? [earliest, latest] : [end == Field.Earliest ? earliest : latest]);
        }

        if (column.Guess?.Field is Field.Earliest or Field.Latest && cells.Mostly(CellShapes.IsNumber))
        {
            Column bare = column with { Field = column.Guess.Field };
            return ("may hold times", [new("an hour of the day", bare with { Unit = "h" }), new("minutes from midnight", bare with { Unit = "min" })]);
        }

        bool isWords = !cells.Mostly(text => CellShapes.IsDay(text) || CellShapes.IsQuantity(text));
        return isWords && column.Guess?.Field.IsClock() == true && words.Any(Period.Contains) ? ("may hold times in words", []) : null;
    }

    private (string, Use[])? Numbers(Column column, string[] words, Cell[] cells)
    {
        if (words.Any(Identifying.Contains) || !cells.Mostly(CellShapes.IsQuantity))
        {
            return null;
        }

        string cellUnit = HeaderText.Key(Quantity.Split(cells[0].Text).Unit);
        string[] clues = [.. words, cellUnit];
        Use As(string when, Field field) => new(when, column with { Field = field, Unit = UnitIn($"{column.FullHeader} {cellUnit}", field) });
        if (clues.Any(word => Cost.Contains(word) || Currency.Contains(word) || Worth.Contains(word)) || Money.HasCurrency(cells[0].Text) || Money.HasCurrency(column.Header.TrimEnd(')')))
        {
            return ("holds money", ForVehicles
                ? [As("paid for using the vehicle", Field.FixedCost), As("paid by the km", Field.CostPerKm), As("paid by the hour", Field.CostPerHour)]
                : [As("what it costs to leave an order out, which is then allowed", Field.Prize)]);
        }

        bool hasTimeUnit = HeaderText.IsTimeWord(HeaderText.RemarkOf(column.FullHeader)) || HeaderText.IsTimeWord(cellUnit);
        if (hasTimeUnit || (words.Any(word => word.Length > 1 && (HeaderText.IsTimeWord(word) || Lengths.Contains(word))) && !words.Contains("level")))
        {
            return ("holds lengths of time", [Length(column, words.Any(word => word is "break" or "lunch"))]);
        }

        if (clues.Any(word => word.Length > 1 && IsLoad(word)) || column.Guess?.Field.IsLoad() == true || words.Contains("capacity"))
        {
            // Without a name of its own, a second load would take the place of the first.
            Column load = As("", Field.Amount).Meaning;
            load = load.Unit.Length == 0 && table.Columns.Any(other => other.Field.IsLoad()) ? load with { Unit = HeaderText.Key(column.Header) } : load;
            return ("holds loads", ForVehicles ? [new("what the vehicle carries", load with { Field = Field.Capacity })]
                : table.Schema.Role == Schema.DepotsRole ? []
                : [new("each order's whole load", load with { Field = table.Has(Field.Type) ? Field.Amount : Field.Delivery }), new("collected", load with { Field = Field.Pickup })]);
        }

        if (words.Any(word => Latitude.Contains(word) || Longitude.Contains(word)))
        {
            return table.Columns.Any(other => other.Field.IsPlace()) ? ("holds the coordinates of another place", []) : null;
        }

        return ForVehicles && words is ["amount" or "number" or "num" or "units" or "size"]
            ? ("may be a count", [As("the number of such vehicles", Field.Count), As("what one carries", Field.Capacity)])
            : words.Any(word => word is "max" or "limit" or "range" or "speed") ? ("holds a limit", [])
            : null;
    }

    private Use Length(Column column, bool isBreak)
    {
        Field field = !ForVehicles ? Field.Service : isBreak ? Field.Break : Field.MaxShift;
        string unit = UnitIn(column.FullHeader, field) is { Length: > 0 } own ? own : field == Field.MaxShift ? "h" : "min";
        string what = field == Field.Service ? "the time that a visit takes" : field == Field.Break ? "the length of a break" : "the longest shift";
        return new Use($"{what}, in {unit}", column with { Field = field, Unit = unit });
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

    /// <summary>A meaning that a column could have, and what must be true for it to be right.</summary>
    private sealed record Use(string When, Column Meaning);
}
