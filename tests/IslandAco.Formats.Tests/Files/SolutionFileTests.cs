using static IslandAco.Formats.Tests.Inputs;

namespace IslandAco.Formats.Tests.Files;

public sealed class SolutionFileTests : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("islandaco-files-");
    private readonly Solution solution = Check(Read(Sample("solomon.txt")), [0, 1], [2]);

    public void Dispose() => folder.Delete(recursive: true);

    [Theory]
    [InlineData("plan.sol", "Route #2: 3\nCost 20\n")]
    [InlineData("plan.JSON", "\"format_version\": 1")]
    [InlineData("plan.csv", "vehicle")]
    [InlineData("plan.geojson", "FeatureCollection")]
    [InlineData("plan.html", "<html")]
    public void The_extension_picks_the_format(string name, string mark)
    {
        SolutionFile.Write(solution, PathOf(name));

        Assert.Contains(mark, File.ReadAllText(PathOf(name)), StringComparison.Ordinal);
        Assert.Single(folder.GetFiles());
    }

    [Theory]
    [InlineData("plan.pdf", "unknown-format", ".sol, .json")]
    [InlineData("nowhere/plan.sol", "unwritable-file", "folder does not exist")]
    public void A_bad_path_is_found_before_there_is_anything_to_lose(string name, string code, string words) =>
        AssertRefused(() => SolutionFile.CheckPath(PathOf(name)), code, PathOf(name), words);

    [Fact]
    public void Checking_a_path_leaves_nothing_behind()
    {
        SolutionFile.CheckPath(PathOf("plan.sol"));

        Assert.Empty(folder.GetFiles());
    }

    [Fact]
    public void A_write_that_fails_half_way_leaves_the_old_file()
    {
        string path = PathOf("plan.sol");
        File.WriteAllText(path, "old");

        AssertRefused(
            () => AtomicFile.Write(path, stream =>
            {
                stream.Write("new"u8);
                throw new IOException("No space left on device");
            }),
            "unwritable-file", path, "No space left");

        Assert.Equal("old", File.ReadAllText(Assert.Single(folder.GetFiles()).FullName));
    }

    private string PathOf(string name) => Path.Combine(folder.FullName, name);
}
