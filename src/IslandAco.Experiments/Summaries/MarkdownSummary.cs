using System.Text.RegularExpressions;

namespace IslandAco.Experiments.Summaries;

/// <summary>A summary as Markdown, padded so that it also reads well in a terminal.</summary>
internal static partial class MarkdownSummary
{
    public static string Of(Summary summary)
    {
        string[] plots = [.. summary.Plots.Select(plot => $"![{Escape(plot.Title)}]({plot.FileName})")];
        string[] blocks =
        [
            $"# {Summary.Title}",
            string.Join('\n', summary.Facts.Select(fact => $"- {Escape(fact)}")),
            .. summary.Overview.Select(Of),
            .. plots.Length > 0 ? ["## Convergence", string.Join('\n', plots)] : Array.Empty<string>(),
            .. summary.Details.Select(Of),
        ];
        return string.Join("\n\n", blocks) + "\n";
    }

    private static string Of(Table table)
    {
        string[][] rows = [.. table.Rows.Prepend(table.Headers).Select(row => row.Select(Escape).ToArray())];
        int[] widths = [.. table.Headers.Select((_, column) => rows.Max(row => Math.Max(3, row[column].Length)))];
        string Line(IEnumerable<string> cells) =>
            $"| {string.Join(" | ", cells.Select((cell, column) => column < table.Labels ? cell.PadRight(widths[column]) : cell.PadLeft(widths[column])))} |";

        string rule = Line(widths.Select((width, column) => new string('-', width - 1) + (column < table.Labels ? '-' : ':')));
        return string.Join('\n', [$"## {table.Title}", "", table.Note, "", Line(rows[0]), rule, .. rows.Skip(1).Select(Line)]);
    }

    private static string Escape(string text) => Markup().Replace(text, @"\$0");

    // An underscore within a word, as in C1_10_1, is no markup.
    [GeneratedRegex(@"[\\`*\[\]<>|&]|(?<![^\W_])_|_(?![^\W_])")]
    private static partial Regex Markup();
}
