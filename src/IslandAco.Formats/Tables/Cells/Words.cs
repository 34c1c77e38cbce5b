using IslandAco.Formats.Tables.Columns;

namespace IslandAco.Formats.Tables.Cells;

/// <summary>Cells that hold a word from a short list. Each method gives null for any other text.</summary>
internal static class Words
{
    public static bool? YesOrNo(string text) => text.ToUpperInvariant() switch
    {
        "YES" or "Y" or "TRUE" or "1" or "1.0" or "X" => true,
        "NO" or "N" or "FALSE" or "0" or "0.0" => false,
        _ => null,
    };

    /// <summary>Plans serve the highest sum of priorities, so the steps are wide enough for one order to outweigh a few below it.</summary>
    public static int? Priority(string text) => HeaderText.Key(text).Replace("priority", "", StringComparison.Ordinal) switch
    {
        "urgent" or "critical" or "highest" or "veryhigh" or "top" or "emergency" or "asap" => 100,
        "high" or "h" or "hi" or "important" or "express" or "rush" or "yes" or "y" or "true" => 30,
        "medium" or "m" or "med" or "mid" or "normal" or "standard" or "regular" or "routine" => 8,
        "low" or "l" or "lo" => 2,
        "lowest" or "verylow" or "none" or "no" or "n" or "false" => 0,
        _ => null,
    };

    public static bool IsWeekday(string text) => HeaderText.Key(text) is { Length: >= 3 } key
        && Enum.GetNames<DayOfWeek>().Any(day => day.StartsWith(key, StringComparison.OrdinalIgnoreCase));
}
