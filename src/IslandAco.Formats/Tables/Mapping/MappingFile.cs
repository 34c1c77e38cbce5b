using System.Globalization;
using System.Text.RegularExpressions;
using IslandAco.Formats.Tables.Columns;

namespace IslandAco.Formats.Tables.Mapping;

/// <summary>A saved mapping: a rule on each line, and comments that begin with <c>#</c>. One without a version is of version 1.</summary>
internal static partial class MappingFile
{
    private const int Version = 1;
    private const int LargestMegabytes = 1;

    public static IEnumerable<ColumnRule> Read(NamedFile file)
    {
        if (file.Content.Count > LargestMegabytes << 20)
        {
            throw InputLimits.Exceeded(file.Name, LargestMegabytes, "MB");
        }

        string text = TextDecoding.Decode(file.Content);
        if (VersionLine().Match(text) is { Success: true } marked && int.Parse(marked.Groups[1].ValueSpan, CultureInfo.InvariantCulture) > Version)
        {
            throw new InputException("unsupported", file.Name, "this mapping was written by a newer version of IslandAco");
        }

        return new LineReader(text, file.Name).TakeRest().Select(line => new ColumnRule(line.Text.ToString(), line.Place) { IsSaved = true });
    }

    /// <summary>The mapping that reads these tables as they were read. What nobody has decided is a comment, so that its warning stays.</summary>
    public static string Write(IEnumerable<Table> tables)
    {
        List<string> lines =
        [
            FormattableString.Invariant($"# IslandAco column mapping, version {Version}"),
            "# Each line is TABLE: HEADER = MEANING. Take away a line's # to put it into effect.",
        ];
        foreach (Table table in tables)
        {
            lines.Add("");
            foreach (Column column in table.Columns)
            {
                string mark = column.IsUnused || (table.IsDoubted(column) && column.Basis != Basis.Mapping) ? "# " : "";
                IEnumerable<string> meanings = column.SkillRules.Count > 0
                    ? column.SkillRules.Select(rule => rule.ToString())
                    : [MeaningOf(column, table.Schema)];
                lines.AddRange(meanings.Select(meaning => mark + table.Advice.Line(column, meaning.ReplaceLineEndings(" "))));
            }
        }

        return string.Join('\n', lines) + "\n";
    }

    /// <summary>The meaning's name and number, as in "earliest 2".</summary>
    public static string NameOf(Column column, Schema schema) =>
        schema.NameOf(column.Field) + (column.Number > 1 ? FormattableString.Invariant($" {column.Number}") : "");

    public static string MeaningOf(Column column, Schema schema) =>
        column.Field == Field.Note ? ColumnRule.Ignore : NameOf(column, schema) + (column.Unit.Length > 0 ? $" ({column.Unit})" : "");

    [GeneratedRegex(@"^\s*# *IslandAco column mapping, version ([0-9]{1,9})", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex VersionLine();
}
