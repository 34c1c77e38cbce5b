using static System.Net.WebUtility;

namespace IslandAco.Experiments.Summaries;

/// <summary>A summary as one page with its plots inside it, and no script.</summary>
internal static class HtmlSummary
{
    private const string Style = """
        body { font: 15px/1.45 system-ui, sans-serif; color: #182230; max-width: 1160px; margin: 24px auto; padding: 0 16px; }
        p { color: #586577; max-width: 100ch; }
        li { overflow-wrap: anywhere; }
        .scroll { overflow-x: auto; }
        table { border-collapse: collapse; font-variant-numeric: tabular-nums; }
        th, td { padding: 4px 10px; text-align: right; border-bottom: 1px solid #dde2e9; }
        th { font-size: 0.85em; vertical-align: bottom; border-color: #182230; }
        td { white-space: nowrap; }
        .label { text-align: left; }
        tbody tr:hover { background: #eaf0fd; }
        svg { max-width: 100%; vertical-align: top; }
        """;

    public static string Of(Summary summary) => $"""
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <title>{Summary.Title}</title>
        <style>{Style}</style>
        </head>
        <body>
        <h1>{Summary.Title}</h1>
        <ul>{string.Concat(summary.Facts.Select(fact => $"<li>{HtmlEncode(fact)}</li>"))}</ul>
        {string.Concat(summary.Overview.Select(Of))}
        {(summary.Plots.Count > 0 ? "<h2>Convergence</h2>" : "")}
        {string.Concat(summary.Plots.Select(plot => plot.ToSvg()))}
        {string.Concat(summary.Details.Select(Of))}
        </body>
        </html>

        """;

    private static string Of(Table table)
    {
        string Row(string[] cells, string tag) =>
            $"<tr>{string.Concat(cells.Select((cell, column) => $"<{tag}{(column < table.Labels ? " class=\"label\"" : "")}>{HtmlEncode(cell)}</{tag}>"))}</tr>\n";

        return $"""
            <h2>{HtmlEncode(table.Title)}</h2>
            <p>{HtmlEncode(table.Note)}</p>
            <div class="scroll"><table>
            <thead>{Row(table.Headers, "th")}</thead>
            <tbody>{string.Concat(table.Rows.Select(row => Row(row, "td")))}</tbody>
            </table></div>

            """;
    }
}
