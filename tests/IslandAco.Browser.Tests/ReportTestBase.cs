using IslandAco.Formats.Reports;

namespace IslandAco.Browser.Tests;

/// <summary>Opens reports from a file, with the network off.</summary>
public abstract class ReportTestBase(Chromium browser) : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("islandaco-report-");

    public void Dispose()
    {
        folder.Delete(recursive: true);
        GC.SuppressFinalize(this);
    }

    private protected Task<Tab> OpenAsync(Solution solution, bool onPhone = false)
    {
        string path = Path.Combine(folder.FullName, "plan.html");
        using (FileStream file = File.Create(path))
        {
            HtmlReport.Write(solution, file);
        }

        // A German browser west of Greenwich must show the same numbers and times as any other.
        return browser.OpenAsync(new Uri(path), new()
        {
            Offline = true,
            Locale = "de-DE",
            TimezoneId = "America/Denver",
            IsMobile = onPhone,
            HasTouch = onPhone,
            ViewportSize = onPhone ? new() { Width = 360, Height = 740 } : new() { Width = 1280, Height = 900 },
        });
    }
}
