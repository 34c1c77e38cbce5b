using IslandAco.Formats.Tables.Columns;

namespace IslandAco.Formats.Tables.Mapping;

/// <summary>What the user says that columns mean. It outranks the headers, and of two rules for one column the later counts.</summary>
internal sealed class ColumnMapping
{
    public const int MostRules = 3 * Header.MostColumns;

    private readonly IReadOnlyList<ColumnRule> rules;
    private readonly ILookup<string, int> byHeader;

    private ColumnMapping(IReadOnlyList<ColumnRule> rules)
    {
        this.rules = rules;
        byHeader = Enumerable.Range(0, rules.Count).ToLookup(index => KeyOf(rules[index].Header));
    }

    public static ColumnMapping None { get; } = new([]);

    /// <summary>The rules of --columns, and then those of --column.</summary>
    public static ColumnMapping Of(TableOptions options)
    {
        IEnumerable<ColumnRule> saved = options.ColumnsFile is { } file ? MappingFile.Read(file) : [];
        ColumnRule[] rules = [.. saved.Concat((options.Columns ?? []).Select(text => new ColumnRule(text, "--column"))).Take(MostRules + 1)];
        return rules.Length <= MostRules ? new ColumnMapping(rules) : throw InputLimits.Exceeded(rules[^1].Place, MostRules, "lines in a mapping");
    }

    /// <summary>Headers match whatever their case, spacing and punctuation.</summary>
    public static string KeyOf(string header) => HeaderText.Key(header) is { Length: > 0 } key ? key : header.ToUpperInvariant();

    public Column Apply(Column column, Schema schema) => RulesFor(column, schema).Aggregate(column, (read, rule) => rule.Apply(read, schema));

    /// <summary>A rule that meets nothing is most likely mistyped, and the plan would lack what it was to add.</summary>
    public void ReportUnmet(IReadOnlyList<Table> tables)
    {
        HashSet<ColumnRule> met = [.. tables.SelectMany(table => table.Columns.SelectMany(column => RulesFor(column, table.Schema)))];
        foreach (ColumnRule rule in rules.Where(rule => !met.Contains(rule) && !(rule.IsSaved && rule.Ignores)))
        {
            Table[] meant = [.. tables.Where(table => rule.Suits(table.Schema))];
            string headers = string.Join(", ", meant.SelectMany(table => table.Columns).Take(30).Select(column => Excerpt.Of(column.Header, 24)));
            string cause = $"no table that can take this meaning has a column '{Excerpt.Of(rule.Header)}'"
                + (meant.Length > 0 ? $"; the headers are {headers}" : "");
            if (rule.IsSaved)
            {
                tables[0].Findings.Warn("doubt", rule.Place, cause);
            }
            else
            {
                tables[0].Findings.Error("unknown-column", rule.Place, cause);
            }
        }

        foreach (Table table in tables)
        {
            ReportUnmetValues(table);
        }
    }

    private static void ReportUnmetValues(Table table)
    {
        foreach (Column column in table.All(Field.Note))
        {
            foreach (SkillRule rule in column.SkillRules.Where(rule => !table.Rows.Any(row => rule.Matches(row[column]))))
            {
                string values = string.Join(", ", table.Sample(column).Select(cell => $"'{Excerpt.Of(cell.Text, 24)}'").Distinct().Take(8));
                table.Warn("doubt", column, $"no row meets '{Excerpt.Of(rule.ToString())}'; "
                    + $"the column holds {(values.Length > 0 ? values : "nothing")}");
            }
        }
    }

    private IEnumerable<ColumnRule> RulesFor(Column column, Schema schema)
    {
        if (rules.Count == 0)
        {
            return [];
        }

        // Every table has a column A, so letters without a table's name are the orders'.
        IEnumerable<int> byLetters = byHeader[KeyOf(ColumnAdvice.ByLetters(column.Index))]
            .Where(index => rules[index].Role.Length > 0 || schema.Role == Schema.OrdersRole);
        return byHeader[KeyOf(column.Header)].Union(byLetters).Order().Select(index => rules[index]).Where(rule => rule.Suits(schema));
    }
}
