namespace IslandAco.Browser.Tests;

[Collection(nameof(Chromium))]
public sealed class StreetTests(Chromium browser) : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [BrowserFact]
    public async Task Each_stop_lies_on_its_own_spot_of_the_tiles_at_any_zoom_and_the_report_still_works_offline()
    {
        await using TileStub tiles = await TileStub.StartAsync();
        (string orders, string report) = (folder.PathOf("orders.csv"), folder.PathOf("plan.html"));
        await File.WriteAllTextAsync(orders, "id,lat,lon\ndepot,53.75,-1.6\nA,53.8,-1.55\nB,53.83,-1.45\n");
        using var solve = new Command(["solve", orders, "--iterations", "1", "--out", report, .. tiles.Flags]);
        Assert.Equal(0, await solve.ExitCodeAsync());

        await using Tab tab = await browser.OpenAsync(new Uri(report), tiles: tiles.Address);
        await Expect(tab[".attribution"]).ToHaveTextAsync(TileStub.Credit);
        await ExpectOnItsSpotAsync(tab, "B", lat: 53.83, lon: -1.45);
        await tab["[type=search]"].FillAsync("A");
        await tab[".stop-item"].First.ClickAsync();
        await tab.Button("Zoom in").ClickAsync(new() { ClickCount = 3 });
        await ExpectOnItsSpotAsync(tab, "A", lat: 53.8, lon: -1.55);

        await using Tab offline = await browser.OpenAsync(new Uri(report), new() { Offline = true }, tiles.Address);
        await Expect(offline[".routes .route"]).ToBeVisibleAsync();
    }

    /// <summary>Finds the place on the deepest tile that has loaded, by the usual formula for tiles.</summary>
    private static async Task ExpectOnItsSpotAsync(Tab tab, string id, double lat, double lon)
    {
        (float x, float y) = await ReportMapTests.PositionAsync(tab, id);
        await Expect(tab[".leaflet-tile:not(.leaflet-tile-loaded)"]).ToHaveCountAsync(0);

        // A locator finds and reads in two steps, between which Leaflet may blank the tiles of an earlier zoom.
        string[] sources = await tab.Page.EvaluateAsync<string[]>(
            "[...document.querySelectorAll('.leaflet-tile-loaded')].map((tile) => tile.src)");
        int zoom = sources.Max(source => int.Parse(new Uri(source).Segments[1].TrimEnd('/'), provider: null));
        double across = (lon + 180) / 360 * Math.Pow(2, zoom);
        double down = (1 - (Math.Asinh(Math.Tan(double.DegreesToRadians(lat))) / Math.PI)) / 2 * Math.Pow(2, zoom);

        LocatorBoundingBoxResult? tile = await tab[$"[src$='/{zoom}/{(int)across}/{(int)down}.svg']"].BoundingBoxAsync();

        Assert.NotNull(tile);
        Assert.Equal(tile.X + (across % 1 * tile.Width), x, 3.0);
        Assert.Equal(tile.Y + (down % 1 * tile.Height), y, 3.0);
    }
}
