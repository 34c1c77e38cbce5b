using System.Text.Json;

namespace IslandAco.Cli.Tests;

public sealed class InspectTests : CommandTest
{
    private const string Export = """
        Sales Order,GPS Lat,GPS Long,Gross Wt (kg),Deliver After,Temp Zone,Notes
        A,53.80,-1.55,900,2027-01-08 09:00,Chilled,back door
        B,53.81,-1.56,900,2027-01-08 09:00,Ambient,
        """;

    [Fact]
    public async Task Inspect_shows_each_column_and_says_what_is_still_needed()
    {
        Outcome shown = (await RunAsync("inspect", Save("export.csv", Export))).Expect(0);

        Assert.Matches(@"Gross Wt \(kg\) +demand +kg +guess +900", shown.Output);
        Assert.Matches(@"Notes +\(carried through\) +back door", shown.Output);
        Assert.Contains("--depot LAT,LON", shown.Messages);
    }

    [Fact]
    public async Task Inspect_shows_the_columns_of_a_table_that_cannot_be_read()
    {
        Outcome shown = (await RunAsync("inspect", Save("export.csv", Export.Replace("53.81", "north")), "--depot", "53.77,-1.52", "--json")).Expect(2);

        Assert.Equal("bad-cell", shown.Json.GetProperty("errors")[0].GetProperty("code").GetString());
        Assert.Equal("orders", shown.Json.GetProperty("reading")[0].GetProperty("role").GetString());
    }

    [Fact]
    public async Task A_mapping_that_inspect_writes_serves_a_solve_which_says_how_it_read_the_tables()
    {
        string[] files = [Save("export.csv", Export), "--vehicles", Save("fleet.csv", "Reg,Payload (kg),Fridge\nV1,1000,N\nV2,1000,Y\n")];
        (await RunAsync(["inspect", .. files, "--column", "Temp Zone=skill cold if Chilled", "--column", "Fridge=skill cold", "--out", PathOf("map.txt")])).Expect(0);

        Outcome solved = (await RunAsync(["solve", .. files, "--columns", PathOf("map.txt"), "--depot", "53.77,-1.52", "--iterations", "20", "--json"])).Expect(0);

        Assert.Equal(
            [("V1", "B"), ("V2", "A")],
            solved.Json.GetProperty("routes").EnumerateArray().Select(route => (route.TextAt("vehicle"), route.GetProperty("steps")[1].TextAt("id"))).Order());
        Assert.Contains("Gross Wt (kg) = demand (kg);", solved.Messages);
        Assert.Equal(["Notes"], solved.Json.GetProperty("reading")[0].GetProperty("carried_through").Deserialize<string[]>() ?? []);
    }

    [Fact]
    public async Task Inspect_never_writes_over_the_problem_and_has_no_mapping_for_a_benchmark()
    {
        string orders = Save("export.csv", Export);

        (await RunAsync("inspect", orders, "--out", orders)).Expect(2);
        (await RunAsync("inspect", Town, "--out", PathOf("map.txt"))).Expect(2);

        Assert.Equal(Export, await File.ReadAllTextAsync(orders));
        Assert.Contains("objective vehicles", (await RunAsync("inspect", Town)).Expect(0).Output);
    }

    [Fact]
    public async Task Routes_are_printed_with_their_dates() => Assert.Contains(
        "from 2027-01-08 08:", (await RunAsync("solve", Save("export.csv", Export), "--depot", "53.77,-1.52", "--iterations", "20")).Expect(0).Output);

    [Fact]
    public async Task GeoJSON_of_a_plane_is_written_with_a_warning()
    {
        Outcome solved = (await SolveBrieflyAsync("--out", PathOf("plan.geojson"))).Expect(0);

        Assert.Contains("RFC 7946", solved.Messages);
        Assert.True(File.Exists(PathOf("plan.geojson")));
    }

    [SharedTheory]
    [InlineData("headers.csv --fleet 2 --capacity 1000", "2 vehicles")]
    [InlineData("package-weight.csv --capacity 10", "2 vehicles")]
    [InlineData("solomon.csv --speed 0.06", "2 vehicles")]
    [InlineData("dotted-header.csv", "distance 2.224 km")]
    [InlineData("two-orders.csv --vehicles vans-startup-cost.csv", "Route 1 (vehicle \"cheap\"): 2 stops")]
    [InlineData("two-orders.csv --vehicles vans-miles.csv", "Route 1 (vehicle \"cheap\"): 2 stops")]
    [InlineData("triangle-orders.csv --matrix triangle.csv --capacity 100", "every stop served")]
    [InlineData("week-jobs.csv --vehicles week-techs.csv", "from 2027-01-08 08:49")]
    [InlineData("unsorted-breaks.json", "every stop served")]
    [InlineData("plan-mode.json", "cost 150,")]
    [InlineData("cordeau.txt", "2 vehicles, distance 20,")]
    [InlineData("sartori.txt", "1 vehicle, distance 8,")]
    [InlineData("pdptw.vrp", "distance 12,")]
    [InlineData("ceil.tsp", "distance 4,")]
    public async Task Files_that_are_easily_misread_give_the_right_plan(string arguments, string words)
    {
        IEnumerable<string> given = arguments.Split(' ').Select(word => char.IsLetter(word[0]) ? Repository.Shared($"cases/reading/{word}") : word);

        Assert.Contains(words, (await RunAsync(["solve", .. given, "--iterations", "20", "--islands", "1"])).Expect(0).Output);
    }
}
