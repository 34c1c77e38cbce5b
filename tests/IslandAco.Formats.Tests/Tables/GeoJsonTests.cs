using System.Text.Json;

namespace IslandAco.Formats.Tests.Tables;

public class GeoJsonTests
{
    private static readonly Solution Solution = Checker.Check(
        new TableInput("id,name,lat,lon,delivery,latest,phone\ndepot,,50,10\n007,<script>,50.1,10,4,,0123\nB,=1+1,50,10.1,99\n", "fleet=1 capacity=10 shift=8-17").Read(),
        new Plan([new(0, [0])]));

    [Fact]
    public void Routes_are_lines_and_places_are_points_with_longitude_first() => Assert.Equal(
        [
            """route {"type":"LineString","coordinates":[[10,50],[10,50.1],[10,50]]}""",
            """stop {"type":"Point","coordinates":[10,50.1]}""",
            """depot {"type":"Point","coordinates":[10,50]}""",
            """unassigned {"type":"Point","coordinates":[10.1,50]}""",
        ],
        Features(Solution).Select(feature => $"{feature.GetProperty("properties").GetProperty("type")} {feature.GetProperty("geometry")}"));

    [Fact]
    public void A_route_is_cut_where_it_crosses_the_antimeridian() => Assert.Equal(
        """{"type":"MultiLineString","coordinates":[[[179,-16],[180,-17]],[[-180,-17],[-179,-18],[-180,-17]],[[180,-17],[179,-16]]]}""",
        Features(Inputs.Check(new TableInput("id,lat,lon\ndepot,-16,179\nA,-18,-179\n").Read(), [0])).First().GetProperty("geometry").ToString());

    [Fact]
    public void Points_on_a_plane_are_written_uncut_and_with_a_warning()
    {
        string text = Output.Text(Inputs.Check(new TableInput(TableInput.Triangle).Read(), [0]), "geojson");

        Assert.Contains("RFC 7946", text);
        Assert.Contains("[[0,0],[3000,0],[0,0]]", text);
        Assert.DoesNotContain("RFC 7946", Output.Text(Solution, "geojson"));
    }

    [Fact]
    public void Properties_carry_the_schedule_the_notes_and_the_reasons()
    {
        JsonElement[] properties = [.. Features(Solution).Select(feature => feature.GetProperty("properties"))];

        Assert.Equal(22_239, properties[0].GetProperty("distance").GetDouble(), 1.0);
        Assert.True(properties[0].GetProperty("estimated").GetBoolean());
        Assert.Equal((8 * 3600) + (11_119.5 / 30 * 3.6), properties[1].GetProperty("arrival").GetDouble(), 0.1);
        Assert.Equal(("007", "0123"), (properties[1].GetProperty("id").GetString(), properties[1].GetProperty("notes").GetProperty("phone").GetString()));
        Assert.Equal(Solution.Unassigned[0].Reason, properties[3].GetProperty("reason").GetString());
    }

    [Fact]
    public void Names_stay_text()
    {
        Assert.DoesNotContain('<', Output.Text(Solution, "geojson"));
        Assert.Equal("<script>", Features(Solution)[1].GetProperty("properties").GetProperty("name").GetString());
        Assert.Equal("=1+1", Features(Solution)[3].GetProperty("properties").GetProperty("name").GetString());
    }

    [Fact]
    public void A_route_follows_the_road_where_it_is_known()
    {
        Solution onRoads = Solution with { Routes = [Solution.Routes[0] with { Geometry = [new(10, 50), new(10.02, 50.05)] }] };

        Assert.Equal("[[10,50],[10.02,50.05]]", Features(onRoads)[0].GetProperty("geometry").GetProperty("coordinates").GetRawText());
    }

    [Fact]
    public void A_problem_without_coordinates_is_refused()
    {
        Problem problem = new TableInput("id,type\nD,depot\nA,stop\n") { Matrix = "0,1\n1,0\n" }.Read();

        Assert.Equal("no-coordinates", Assert.Throws<InputException>(() => Features(Checker.Check(problem, Plan.Empty))).Errors[0].Code);
    }

    [Fact]
    public void Any_plan_gives_one_feature_for_each_stop()
    {
        for (int seed = 0; seed < 100; seed++)
        {
            Problem problem = RandomProblems.Mixed(seed, 12, 3, Testing.Features.All & ~(Testing.Features.Matrices | Testing.Features.Unreachable));
            JsonElement[] features = Features(Checker.Check(problem, RandomProblems.AnyPlan(problem, seed, 0.8)));

            Assert.Equal(problem.Stops.Count, features.Count(feature => feature.GetProperty("properties").TryGetProperty("id", out _)));
        }
    }

    private static JsonElement[] Features(Solution solution) =>
        [.. JsonSerializer.Deserialize<JsonElement>(Output.Text(solution, "geojson")).GetProperty("features").EnumerateArray()];
}
