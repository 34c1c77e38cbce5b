using IslandAco.Formats.Tables.Columns;
using IslandAco.Formats.Tables.Sheets;

namespace IslandAco.Formats.Tables.Mapping;

/// <summary>Words a rule that names one column of one table and no other.</summary>
internal sealed class ColumnAdvice(string role, Header header, IEnumerable<Header> others)
{
    private readonly ILookup<string, Column> own = header.Columns.ToLookup(column => ColumnMapping.KeyOf(column.Header));
    private readonly HashSet<string> shared = [.. others.SelectMany(other => other.Columns).Select(column => ColumnMapping.KeyOf(column.Header))];

    public static string ByLetters(int index) => $"column {Sheet.Letters(index)}";

    /// <summary>A flag that can be pasted into a shell. A header with characters that one would obey goes by its letters.</summary>
    public string Flag(Column column, string meaning)
    {
        bool isPlain = column.Header.Length <= 48 && !column.Header.StartsWith('-')
            && column.Header.All(c => char.IsLetterOrDigit(c) || " _-./()[]#:+?*,'".Contains(c, StringComparison.Ordinal));
        bool needsRole = role != Schema.OrdersRole || shared.Contains(ColumnMapping.KeyOf(column.Header))
            || column.Header.Contains(':', StringComparison.Ordinal);
        return $"--column \"{(needsRole ? $"{role}: " : "")}{NameOf(column, isPlain)}={meaning}\"";
    }

    public string Ignore(Column column) => Flag(column, ColumnRule.Ignore);

    /// <summary>A line of a mapping file.</summary>
    public string Line(Column column, string meaning)
    {
        bool isPlain = column.Header.Length <= 80 && !column.Header.Any(c => char.IsControl(c) || c == '"');
        return $"{role}: {NameOf(column, isPlain)} = {meaning}";
    }

    private string NameOf(Column column, bool isPlain) =>
        isPlain && own[ColumnMapping.KeyOf(column.Header)].Count() == 1 ? column.Header : ByLetters(column.Index);
}
