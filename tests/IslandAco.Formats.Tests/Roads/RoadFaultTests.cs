using IslandAco.Formats.Tests.Tables;

namespace IslandAco.Formats.Tests.Roads;

/// <summary>What real servers answer now and then, and matrices that a server has to complete.</summary>
public class RoadFaultTests : RoadTest
{
    private const string Request = """
        {"vehicles": [{"id": 1, "start": [4.9, 52.37], "start_index": 0, "end": [4.9, 52.37], "end_index": 0, "max_distance": 500}],
         "jobs": [{"id": 1, "location": [4.91, 52.38], "location_index": 1}],
         "matrices": {"car": {"durations": [[0, 7, 1], [9, 0, 1], [1, 1, 0]]}}}
        """;

    [Fact]
    public async Task A_negative_cell_gets_an_estimate_and_a_warning_also_from_the_cache()
    {
        using var server = new MockOsrm();
        server.Faults.Enqueue(MockOsrm.Response(200, """{"code":"Ok","durations":[[0,40],[30,0]],"distances":[[0,-86.8],[300,0]]}"""));

        Problem fetched = await FetchAsync(server.Url, Town(2));
        Problem cached = await FetchAsync(server.Url, Town(2));

        Assert.All([fetched, cached], problem => Assert.Equal([0, 400, 300, 0], problem.Profiles[Problem.DefaultProfile].Distances!.Cells.ToArray()));
        Assert.Equal(2, Warnings.Count(warning => warning.Contains("to stop \"s1\" is negative, so an estimate is used")));
        Assert.Single(server.Requests);
    }

    [Fact]
    public async Task An_estimate_is_no_shorter_than_the_straight_line()
    {
        using var server = new MockOsrm();
        server.Faults.Enqueue(MockOsrm.Response(200, """{"code":"Ok","durations":[[0,0],[30,0]],"distances":[[0,-0.1],[300,0]]}"""));

        Problem problem = await FetchAsync(server.Url, Town(2));

        Assert.Equal(Trips.GreatCircle(At(0), At(1)), problem.Profiles[Problem.DefaultProfile].Distances?[0, 1]);
    }

    [Fact]
    public async Task A_matrix_of_zeros_draws_a_warning()
    {
        using var server = new MockOsrm();
        server.Faults.Enqueue(MockOsrm.Response(200, """{"code":"Ok","durations":[[0,0],[0,0]],"distances":[[0,0],[0,0]]}"""));

        await FetchAsync(server.Url, Town(2));

        Assert.Contains("every trip in the matrix is 0", Assert.Single(Warnings));
    }

    [Theory]
    [InlineData("\"max_distance\": 500", null, 1)]
    [InlineData("\"costs\": {\"per_km\": 2}", null, 0)]
    [InlineData("\"max_tasks\": 5", Objective.Distance, 0)]
    public async Task Distances_are_fetched_beside_given_durations_if_they_count(string rule, Objective? objective, int violations)
    {
        using var server = new MockOsrm();
        var options = new ReadOptions { RoadsFollow = true, Objective = objective, Warn = Warnings.Add };

        Solution solution = Inputs.Check(await FetchAsync(server.Url, Inputs.Read(Request.Replace("\"max_distance\": 500", rule), options)), [0]);

        Assert.Equal((4000, 16, violations), (solution.Distance, solution.Routes[0].TravelTime, solution.Violations.Count));
        Assert.Empty(Warnings);
    }

    [Fact]
    public async Task Distances_that_nothing_needs_are_not_fetched()
    {
        using var server = new MockOsrm();

        await FetchAsync(server.Url, Inputs.Read(Request.Replace("max_distance", "max_tasks")));

        Assert.Empty(server.Requests);
    }

    [Fact]
    public async Task Distances_cannot_be_fetched_for_a_place_without_coordinates()
    {
        using var server = new MockOsrm();

        var error = await Assert.ThrowsAsync<InputException>(() => FetchAsync(server.Url, Inputs.Read(Request.Replace("\"location\": [4.91, 52.38], ", ""))));

        Assert.Contains("stop 1 has no coordinates", error.Message);
    }

    [Fact]
    public async Task A_table_with_a_matrix_of_times_gets_the_distances_for_its_limit()
    {
        using var server = new MockOsrm();
        var input = new TableInput("id,lat,lon\ndepot,52.37,4.9\nA,52.38,4.91\n") { Matrix = "0,1\n1,0\n", Vehicles = "id,max km\nV,0.5\n", RoadsFollow = true };

        Solution solution = Inputs.Check(await FetchAsync(server.Url, input.Read()), [0]);

        Assert.Equal(("max_distance", 3500), (solution.Violations.Single().Cause, solution.Violations[0].Amount));
    }
}
