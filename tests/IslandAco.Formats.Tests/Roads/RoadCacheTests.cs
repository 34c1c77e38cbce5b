using IslandAco.Formats.Roads;

namespace IslandAco.Formats.Tests.Roads;

public class RoadCacheTests : RoadTest
{
    private string[] Tiles => Directory.GetFiles(Cache, "*", SearchOption.AllDirectories);

    [Fact]
    public async Task A_second_run_asks_only_about_new_places_whatever_their_order()
    {
        using var server = new MockOsrm();
        await FetchAsync(server.Url, Town(200));
        server.Requests.Clear();

        AssertRoads(await FetchAsync(server.Url, Town([.. Enumerable.Range(5, 150).Reverse().Select(At)])));
        Assert.Empty(server.Requests);

        AssertRoads(await FetchAsync(server.Url, Town([At(300), .. Enumerable.Range(0, 200).Select(At), At(301)])));
        Assert.Equal(5, server.Requests.Count);
        Assert.All(server.Requests, request => Assert.Matches(@"(sources|destinations)=\d+;\d+&", request));
    }

    [Fact]
    public async Task Another_server_or_profile_does_not_share_the_tiles()
    {
        using MockOsrm first = new(), second = new();
        await FetchAsync(first.Url, Town(3));
        await FetchAsync($"{first.Url}/table/v1/bike", Town(3));
        await FetchAsync(second.Url, Town(3));
        Assert.Equal((2, 1), (first.Requests.Count, second.Requests.Count));
    }

    [Fact]
    public async Task A_tile_that_is_cut_short_or_has_a_wrong_byte_is_fetched_again()
    {
        using var server = new MockOsrm();
        await FetchAsync(server.Url, Town(2));
        string tile = Tiles.Single();
        byte[] sound = await File.ReadAllBytesAsync(tile);
        for (int at = 0; at < sound.Length; at += 5)
        {
            byte[] flipped = [.. sound];
            flipped[at] ^= 0x81;
            await File.WriteAllBytesAsync(tile, at % 2 == 0 ? sound[..at] : flipped);
            AssertRoads(await FetchAsync(server.Url, Town(2)));
            Assert.Equal(sound, await File.ReadAllBytesAsync(tile));
        }
    }

    [Fact]
    public async Task Old_tiles_are_removed()
    {
        using var server = new MockOsrm();
        await FetchAsync(server.Url, Town(5));
        string old = Tiles.Single();
        File.SetLastWriteTimeUtc(old, DateTime.UtcNow.AddDays(-31));
        await FetchAsync(server.Url, Town(3));
        Assert.NotEqual(old, Tiles.Single());
        Assert.Equal(2, server.Requests.Count);
    }

    [Fact]
    public async Task A_cache_that_cannot_be_written_draws_one_warning()
    {
        using var server = new MockOsrm { MaxTableSize = 3 };
        string file = Path.Join(Cache, "file");
        await File.WriteAllTextAsync(file, "");
        AssertRoads(await FetchAsync(server.Url, Town(6), Options with { CacheFolder = file }));
        Assert.Contains("not cached", Assert.Single(Warnings));
    }

    [Fact]
    public void A_tile_of_version_1_still_opens()
    {
        string path = Directory.GetFiles(Repository.PathOf("tests/IslandAco.Formats.Tests/Roads/Version1")).Single();
        RoadTile tile = TileFile.Read(path, _ => true)!;
        Assert.Equal([new RoadPoint(4_900_000, 52_370_000)], tile.Sources);
        Assert.Equal([new RoadPoint(-4_910_000, 52_380_000), new RoadPoint(4_920_000, -52_390_000)], tile.Destinations);
        Assert.Equal([1.5, 2, 900], tile.Snaps);
        Assert.Equal([60.5, double.PositiveInfinity], tile.Durations);
        Assert.Equal([700.25, double.PositiveInfinity], tile.Distances);
    }

    [Theory]
    [InlineData("mine", "mine")]
    [InlineData("off", null)]
    [InlineData("", "home/.cache/islandaco")]
    public void The_environment_chooses_the_folder(string setting, string? folder)
    {
        var options = RoadOptions.FromEnvironment(name => name switch { "ISLANDACO_CACHE" => setting, "HOME" => "home", _ => null });
        Assert.Equal(folder, options.CacheFolder?.Replace('\\', '/'));
    }
}
