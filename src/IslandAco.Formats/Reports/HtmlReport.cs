namespace IslandAco.Formats.Reports;

/// <summary>Writes a plan as one page that needs nothing but a browser.</summary>
internal static class HtmlReport
{
    private static readonly PageTemplate Template = new(
        PageAssets.Drawing + PageAssets.Read(
            typeof(HtmlReport).Assembly,
            "Reports",
            "report.html", "timeline.css", "sheets.css", "timeline.js", "load.js", "convergence.js", "sheets.js", "printing.js", "report.js"),
        callsServer: false);

    public static void Write(Solution solution, Stream stream) =>
        Template.Write(stream, new { Problem = ProblemView.Of(solution.Problem), Plan = PlanView.Of(solution) });
}
