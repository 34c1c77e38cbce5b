using System.Text;
using System.Text.Json;
using IslandAco.Formats.Reports;

namespace IslandAco.Formats.Tests.Reports;

/// <summary>What can be told without a browser. IslandAco.Browser.Tests has the rest.</summary>
public sealed class HtmlReportTests
{
    private static readonly Problem OneStop = new()
    {
        Places = [new Point(0, 0), new Point(1.5, 2)],
        Stops = [new Stop { Id = "1", Place = 1, Windows = [TimeWindow.Always] }],
        Vehicles = [new Vehicle { Id = "1", Start = 0, End = 0 }],
    };

    [Fact]
    public void No_name_can_close_the_element_that_holds_the_data()
    {
        const string Name = "</script><!-- \u2028 & é";

        Assert.Equal(Name, DataOf(OneStop with { Name = Name }).GetProperty("name").GetString());
    }

    [Fact]
    public void Half_a_character_is_replaced() =>
        Assert.Equal("a\uFFFD", DataOf(OneStop with { Name = "a\uD83D" }).GetProperty("name").GetString());

    [Fact]
    public void A_window_that_never_closes_is_still_valid_json() =>
        Assert.Equal("""[{"open":0,"close":null}]""", DataOf(OneStop).GetProperty("stops")[0].GetProperty("windows").GetRawText());

    private static JsonElement DataOf(Problem problem)
    {
        using var stream = new MemoryStream();
        HtmlReport.Write(Checker.Check(problem, new Plan([new PlannedRoute(0, [0])])), stream);
        string data = Encoding.UTF8.GetString(stream.ToArray()).Split("""type="application/json">""")[1].Split('<')[0];
        return JsonElement.Parse(data).GetProperty("problem");
    }
}
