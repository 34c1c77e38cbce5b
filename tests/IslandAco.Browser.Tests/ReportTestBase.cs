namespace IslandAco.Browser.Tests;

/// <summary>Opens reports from a file, with the network off.</summary>
public abstract class ReportTestBase(Chromium browser) : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose()
    {
        folder.Dispose();
        GC.SuppressFinalize(this);
    }

    private protected Task<Tab> OpenAsync(Solution solution, bool onPhone = false)
    {
        string path = folder.PathOf("plan.html");
        SolutionFile.Write(solution, path);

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
