using IslandAco.Formats.Tables.Cells;
using IslandAco.Formats.Tables.Sheets;

namespace IslandAco.Formats.Tables.Mapping;

/// <summary>Gives a row a skill if its cell holds one of these values, or, without values, if the cell says yes.</summary>
internal sealed record SkillRule(string Skill, IReadOnlyList<string> Values)
{
    public bool Matches(Cell cell) => Values.Count == 0 ? Words.YesOrNo(cell.Text) == true : Values.Any(value => Holds(cell, value));

    /// <summary>One way to say yes stands for all, since exports differ in which they write.</summary>
    public static bool Holds(Cell cell, string value) =>
        cell.Items.Append(cell.Text).Contains(value, StringComparer.OrdinalIgnoreCase)
        || (Words.YesOrNo(value) is { } answer && Words.YesOrNo(cell.Text) == answer);

    public override string ToString() => Values.Count == 0 ? $"skill {Skill}" : $"skill {Skill} if {string.Join(", ", Values)}";
}
