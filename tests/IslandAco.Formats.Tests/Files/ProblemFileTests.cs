using System.Globalization;
using System.Text;
using static IslandAco.Formats.Tests.Inputs;

namespace IslandAco.Formats.Tests.Files;

public class ProblemFileTests
{
    public static TheoryData<string> Samples => [.. SampleNames];

    [Theory]
    [MemberData(nameof(Samples))]
    public void A_file_reads_the_same_however_it_was_saved(string sample)
    {
        string text = Sample(sample);
        string[] layouts =
        [
            text.ReplaceLineEndings("\r\n"), text.ReplaceLineEndings("\r"), text.TrimEnd(), "\n\n" + text.ReplaceLineEndings(" \t\n\n  "),
        ];
        Encoding[] encodings = [Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.UTF32, new UnicodeEncoding(false, false), Encoding.Latin1];

        Assert.All(
            [.. layouts.Select(Encoding.UTF8.GetBytes), .. encodings.Select(encoding => (byte[])[.. encoding.Preamble, .. encoding.GetBytes(text)])],
            bytes => Assert.Equal(Describe(Read(text)), Describe(Read(bytes))));
    }

    [Theory]
    [MemberData(nameof(Samples))]
    public void The_machine_s_culture_changes_nothing_that_is_read_or_written(string sample)
    {
        string[] Under(string culture)
        {
            CultureInfo.CurrentCulture = new CultureInfo(culture);
            Problem problem = Read(sample.EndsWith(".json", StringComparison.Ordinal) ? Sample(sample) : Sample(sample).ToLowerInvariant());
            Solution solution = Check(problem, [.. Enumerable.Range(0, problem.Stops.Count)]);
            return [Describe(problem), Write(solution, "JSON"), Write(solution, ".sol")];
        }

        CultureInfo original = CultureInfo.CurrentCulture;
        try
        {
            Assert.Equal(Under(""), Under("da-DK"));
            Assert.Equal(Under(""), Under("tr-TR"));
            Assert.Equal(",", CultureInfo.CurrentCulture.NumberFormat.NumberDecimalSeparator);
        }
        finally
        {
            CultureInfo.CurrentCulture = original;
        }
    }

    [Fact]
    public void A_table_is_recognised_beside_the_other_formats() =>
        Assert.Equal("007", Read("id,type,x,y\nd,depot,0,0\n007,stop,300,400\n").Stops.Single().Id);

    [Theory]
    [InlineData("", "empty-file", "empty")]
    [InlineData("\uFEFF \r\n", "empty-file", "empty")]
    [InlineData("Dear driver,\nplease be careful.", "unknown-format", "Solomon, VRPLIB")]
    [InlineData("Route #1: 1 2\nCost 5", "unknown-format", "Solomon, VRPLIB")]
    [InlineData("[1, 2]", "wrong-type", "expected an object")]
    public void What_is_no_problem_is_refused(string text, string code, string words) => AssertRefused(() => Read(text), code, "in", words);

    [Theory]
    [InlineData("NUMBER CAPACITY\n1 5\n0 0 0 0 0 9 0\n", 0)]
    [InlineData("NUMBER CAPACITY\n0 5\n0 0 0 0 0 9 0\n1 1 1 1 0 9 0\n", 1)]
    [InlineData("""{"vehicles": [{"id": 1, "start": [0, 0]}], "jobs": []}""", 0)]
    [InlineData("""{"vehicles": [], "jobs": [{"id": 1, "location": [0, 0]}]}""", 1)]
    [InlineData("""{"vehicles": [], "jobs": [{"id": 1, "location": [0, 0], "delivery": [1]}]}""", 1)]
    public void A_problem_without_stops_or_vehicles_has_an_empty_plan(string text, int unassigned)
    {
        Problem problem = Read(text);
        Solution solution = Check(problem);

        Assert.Equal(unassigned, solution.Unassigned.Count);
        Assert.All([".sol", ".json"], extension => Assert.Empty(ReadPlan(problem, Write(solution, extension)).Routes));
    }

    [Fact]
    public void A_path_that_is_no_file_is_refused()
    {
        AssertRefused(() => ProblemFile.Read("no-such.txt"), "unreadable-file", "no-such.txt", "no such file");
        AssertRefused(() => ProblemFile.Read(Repository.Root), "unreadable-file", Repository.Root, "folder");
        AssertRefused(() => ProblemFile.Read(""), "unreadable-file", "", "not a file name");
    }

    [Fact]
    public void Input_past_the_limit_is_refused_whether_or_not_its_length_is_known()
    {
        var packed = new MemoryStream();
        using (var packer = new System.IO.Compression.GZipStream(packed, System.IO.Compression.CompressionLevel.Fastest, leaveOpen: true))
        {
            packer.Write(new byte[(1 << 20) + 1]);
        }

        packed.Position = 0;
        using var piped = new System.IO.Compression.GZipStream(packed, System.IO.Compression.CompressionMode.Decompress);
        Assert.Equal(1 << 20, InputFile.Read(new MemoryStream(new byte[1 << 20]), "in", limit: 1 << 20).Count);
        AssertRefused(() => InputFile.Read(new MemoryStream(new byte[(1 << 20) + 1]), "in", limit: 1 << 20), "too-large", "in", "1 MB");
        AssertRefused(() => InputFile.Read(piped, "in", limit: 1 << 20), "too-large", "in", "1 MB");
    }

    [Fact]
    public void One_stop_too_many_is_refused()
    {
        string rows = string.Concat(Enumerable.Range(0, ProblemLimits.Stops + 2).Select(node => $"{node} 0 0 0 0 9 0\n"));

        AssertRefused(() => Read($"NUMBER CAPACITY\n1 5\n{rows}"), "too-large", "in, line 100004", "100,000 stops");
    }
}
