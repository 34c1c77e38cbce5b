using System.Globalization;
using IslandAco.Formats.Roads;

namespace IslandAco.Formats.Tests.Roads;

public class RoadServerTests : RoadTest
{
    [Fact]
    public async Task A_table_past_the_servers_limit_is_fetched_in_tiles_and_null_is_unreachable()
    {
        using var server = new MockOsrm { IsIsland = point => point == At(40) };
        Problem problem = await FetchAsync(server.Url, Town(101));

        Assert.Equal(3, server.Requests.Count);
        Travel travel = problem.Profiles["car"];
        Assert.Equal(MockOsrm.Duration(At(100), At(7)), travel.Durations![100, 7]);
        Assert.Equal([double.PositiveInfinity, double.PositiveInfinity], [travel.Durations[0, 40], travel.Distances![40, 100]]);
        var others = new Plan([new PlannedRoute(0, [.. Enumerable.Range(0, 100).Where(stop => stop != 39)])]);
        Solution solution = Checker.Conclude(problem, others, CancellationToken.None);
        Assert.True(solution.IsValid);
        Assert.Equal((39, "unreachable"), (solution.Unassigned.Single().Stop, solution.Unassigned.Single().Reason));
    }

    [Theory]
    [InlineData(100, 130)]
    [InlineData(10, 31)]
    [InlineData(1, 4)]
    public async Task Tiles_shrink_until_the_server_takes_them(int limit, int places)
    {
        using var server = new MockOsrm { MaxTableSize = limit };
        AssertRoads(await FetchAsync(server.Url, Town(places)));
        Assert.Empty(Warnings);
    }

    [Fact]
    public async Task Places_that_coincide_are_sent_once_and_unused_ones_never()
    {
        using var server = new MockOsrm();
        AssertRoads(await FetchAsync(server.Url, Town([At(0), At(1), At(0), At(1), At(2)])));
        Assert.Contains("/4.900000,52.370000;4.903000,52.370000;4.906000,52.370000?", server.Requests.Single());

        await FetchAsync(server.Url, Town(2) with { Places = [At(5), At(5), At(6), null] });
        Assert.Single(server.Requests);
    }

    [Theory]
    [InlineData("da-DK")]
    [InlineData("sv-SE")]
    [InlineData("tr-TR")]
    public async Task The_machines_culture_does_not_reach_the_url(string culture)
    {
        CultureInfo.CurrentCulture = new CultureInfo(culture);
        using var server = new MockOsrm();
        await FetchAsync(server.Url, Town([new Point(-0.5, -33.25), new Point(0.000001, 1)]));
        Assert.StartsWith("/table/v1/driving/-0.500000,-33.250000;0.000001,1.000000?", server.Requests.Single(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("/", "/table/v1/driving/", "=false")]
    [InlineData("/maps/osrm?key=7", "/maps/osrm/table/v1/driving/", "&key=7")]
    [InlineData("/route/v1/bike/", "/table/v1/bike/", "=false")]
    public async Task The_url_may_carry_a_path_a_profile_and_a_query(string tail, string start, string end)
    {
        using var server = new MockOsrm();
        await FetchAsync(server.Url + tail, Town(3));
        Assert.StartsWith(start, server.Requests.Single(), StringComparison.Ordinal);
        Assert.EndsWith(end, server.Requests.Single(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("")]
    [InlineData("host:5000")]
    [InlineData("/maps/osrm")]
    [InlineData("http://name:secret@host.invalid")]
    public void What_is_not_a_plain_web_address_is_refused(string url) =>
        Assert.Equal("bad-url", Assert.Throws<InputException>(() => new RoadServer(url, Warnings.Add, Options)).Errors.Single().Code);

    [Fact]
    public async Task Passing_faults_are_retried()
    {
        using var server = new MockOsrm();
        server.Faults.Enqueue(MockOsrm.Response(503, "<html>busy</html>"));
        server.Faults.Enqueue(MockOsrm.Response(429, "", "Retry-After: 0\r\n"));
        server.Faults.Enqueue(MockOsrm.Response(200, """{"code":"Ok","durations":[]}""")[..^9]);
        AssertRoads(await FetchAsync(server.Url, Town(5)));
        Assert.Equal(4, server.Requests.Count);
    }

    [Theory]
    [InlineData("", "could not be reached in 4 attempts")]
    [InlineData(null, "no answer in 0.05 s")]
    public async Task A_server_that_hangs_up_or_stays_silent_is_given_up_on(string? fault, string message)
    {
        using var server = new MockOsrm();
        Enumerable.Repeat(fault, 50).ToList().ForEach(server.Faults.Enqueue);
        RoadOptions options = fault is null ? Options with { Timeout = TimeSpan.FromSeconds(0.05) } : Options;
        var error = await Assert.ThrowsAsync<RoadServerException>(() => FetchAsync($"{server.Url}?key=secret", Town(3), options));
        Assert.Contains(message, error.Message);
        Assert.DoesNotContain("secret", error.Message);
    }

    [Theory]
    [InlineData(400, """{"code":"NoTable","message":"No table\u001b found."}""", "NoTable: No table? found.")]
    [InlineData(404, "<html>", "HTTP status 404")]
    [InlineData(302, "", "HTTP status 302")]
    [InlineData(200, "<html>", "not OSRM's")]
    [InlineData(200, "[]", "not OSRM's")]
    [InlineData(200, """{"code":"Ok","durations":[[0,1],[1,0]]}""", "lacks durations or distances")]
    [InlineData(200, """{"code":"Ok","durations":[[0,1],[1]],"distances":[[0,1],[1,0]]}""", "not OSRM's")]
    [InlineData(200, """{"code":"Ok","durations":[[0,"1"],[1,0]],"distances":[[0,1],[1,0]]}""", "not OSRM's")]
    public async Task A_wrong_answer_is_an_error_at_once(int status, string body, string message)
    {
        using var server = new MockOsrm();
        server.Faults.Enqueue(MockOsrm.Response(status, body, $"Location: {server.Url}/elsewhere\r\n"));
        var error = await Assert.ThrowsAsync<RoadServerException>(() => FetchAsync(server.Url, Town(2)));
        Assert.Contains(message, error.Message);
        Assert.Single(server.Requests);
    }

    [Fact]
    public async Task A_point_without_a_road_is_named_by_its_coordinates()
    {
        using var server = new MockOsrm { Snap = point => point == At(2) ? double.PositiveInfinity : 0 };
        var error = await Assert.ThrowsAsync<RoadServerException>(() => FetchAsync(server.Url, Town(4)));
        Assert.Contains("4.906000,52.370000", error.Message);
    }

    [Fact]
    public async Task A_far_snap_draws_a_warning_from_the_server_and_from_the_cache()
    {
        using var server = new MockOsrm { Snap = point => point == At(2) ? 7200 : 20 };
        await FetchAsync(server.Url, Town(4));
        await FetchAsync(server.Url, Town(4));
        Assert.Equal(2, Warnings.Count);
        Assert.All(Warnings, warning => Assert.Contains("7.2 km from stop \"s2\"", warning));
    }

    [Fact]
    public async Task Problems_that_cannot_have_roads_or_need_none_send_nothing()
    {
        using var server = new MockOsrm();
        var flat = await Assert.ThrowsAsync<InputException>(() => FetchAsync(server.Url, Town(3) with { Geographic = false }));
        var large = await Assert.ThrowsAsync<InputException>(() => FetchAsync(server.Url, Town(RoadServer.MostPlaces + 1)));
        Problem own = Town(2) with { Profiles = new Dictionary<string, Travel> { ["car"] = new() { Distances = new(2, [0, 1, 1, 0]) } } };

        Assert.Equal(("not-geographic", "too-large"), (flat.Errors[0].Code, large.Errors[0].Code));
        Assert.Same(own, await FetchAsync(server.Url, own));
        Assert.Empty(server.Requests);
    }

    [Theory]
    [InlineData(500)]
    [InlineData(3)]
    public async Task Geometry_follows_the_route_however_it_has_to_be_cut(int limit)
    {
        using var server = new MockOsrm { MaxViaRouteSize = limit };
        int[] places = [0, 20, 3, 15, 28, 7, 0];
        Solution solution = await TraceAsync(server, [.. places[1..^1].Select(place => place - 1)]);
        IEnumerable<Point> corners = places.Zip(places[1..]).SelectMany(leg => new[] { new Point(At(leg.Second).X, At(leg.First).Y), At(leg.Second) });
        Assert.Equal(corners.Prepend(At(0)), solution.Routes[0].Geometry!);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_failure_to_get_geometry_keeps_the_plan(bool serverIsDown)
    {
        using var server = new MockOsrm { IsIsland = point => point == At(2) };
        Enumerable.Repeat(MockOsrm.Response(502, ""), serverIsDown ? 4 : 0).ToList().ForEach(server.Faults.Enqueue);
        Solution solution = await TraceAsync(server, [0, 1]);
        Assert.Null(Assert.Single(solution.Routes).Geometry);
        Assert.Contains("straight lines", Assert.Single(Warnings));
    }

    private async Task<Solution> TraceAsync(MockOsrm server, int[] stops)
    {
        using var roads = new RoadServer(server.Url, Warnings.Add, Options);
        return await roads.AddGeometryAsync(Checker.Check(Town(30), new Plan([new PlannedRoute(0, stops)])), CancellationToken.None);
    }
}
