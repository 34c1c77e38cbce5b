using System.Net;
using System.Net.ServerSentEvents;
using System.Text.Json;

namespace IslandAco.Server.Tests;

[Collection(nameof(TestNode))]
public sealed class JobTests(TestNode node)
{
    private const string Brief = "iterations=50&islands=2&customers=20";

    private readonly TestServer server = node.Server;

    [Fact]
    public async Task A_job_gives_the_plan_that_the_library_gives()
    {
        Problem problem = ProblemFile.Read(Repository.PathOf("examples/town.txt"), new ReadOptions { Customers = 20, Objective = Objective.Distance });
        Solution local = await new Solver(new SolverOptions { Iterations = 50, Islands = 2, Seed = 5 }).SolveAsync(problem);

        JsonElement job = await server.EndOfAsync(await server.PostAsync($"{Brief}&seed=5&objective=distance"));

        Assert.Equal(("done", "distance", 100), (job.TextAt("state"), job.TextAt("result.objective"), job.NumberAt("ants")));
        Assert.Equal(local.Cost, job.NumberAt("best.cost"), 6);
    }

    [Theory]
    [ClassData(typeof(EmptyProblems))]
    public async Task An_empty_problem_gives_an_empty_plan_or_a_clear_error(string input, string expected)
    {
        Answer answer = await server.PostAsync("iterations=10", input);

        Assert.Equal(expected, EmptyProblems.OutcomeOf(answer.Status == HttpStatusCode.BadRequest ? answer.Json : (await server.EndOfAsync(answer)).At("result")));
    }

    [Fact]
    public async Task An_export_is_read_with_a_mapping_and_depots_and_its_result_says_how()
    {
        using var form = new MultipartFormDataContent
        {
            { new StringContent("Auftrag,lat,lon,Fracht,latest\nA,50.1,8,6,2027-01-08T12:00+01:00\nB,50.1,8.1,6,\n"), "file", "export.csv" },
            { new StringContent("Auftrag = id\n"), "columns", "map.txt" },
            { new StringContent("id,lat,lon\nNorth,50.2,8\n"), "depots", "depots.csv" },
        };

        Answer accepted = await server.SendAsync("POST /jobs?iterations=20&capacity=10&column=Fracht%3Ddelivery&depot=50,8", form);
        JsonElement result = (await server.EndOfAsync(accepted)).At("result");

        JsonElement orders = result.At("reading")[0];
        Assert.Equal((2, "2027-01-08T00:00:00+01:00"), (result.NumberAt("summary.routes"), result.TextAt("time_origin")));
        Assert.Equal(["id", "lat", "lon", "delivery", "latest"], orders.At("columns").EnumerateArray().Select(column => column.TextAt("meaning")));
        Assert.StartsWith("Depots: 'depot' (--depot), 'North'", orders.At("remarks")[0].GetString());
    }

    [Fact]
    public async Task Cancelling_keeps_a_plan_no_worse_than_the_one_shown()
    {
        await server.PostAsync("id=long&time=3600&objective=distance");
        JsonElement shown = await server.FirstPlanOfAsync("long");

        JsonElement cancelled = (await server.SendAsync("DELETE /jobs/long")).Json;

        Assert.Equal(("running", "cancelled"), (shown.TextAt("state"), cancelled.TextAt("state")));
        Assert.InRange(cancelled.NumberAt("result.summary.cost"), 1, shown.NumberAt("result.summary.cost"));
    }

    [Fact]
    public async Task A_repeated_id_is_the_same_job_unless_the_request_differs()
    {
        JsonElement first = await server.EndOfAsync(await server.PostAsync($"id=once&{Brief}"));

        Answer again = await server.PostAsync($"id=once&{Brief}");

        Assert.Equal(("done", first.TextAt("submitted")), (again.Json.TextAt("state"), again.Json.TextAt("submitted")));
        Assert.Equal(HttpStatusCode.Conflict, (await server.PostAsync($"id=once&{Brief}&seed=2")).Status);
    }

    [Fact]
    public async Task Jobs_wait_their_turn_and_a_full_queue_refuses_more()
    {
        string[] ids = ["q1", "q2", "q3"];
        foreach (string id in ids)
        {
            await server.PostAsync($"id={id}&time=3600");
        }

        Answer refused = await server.PostAsync("time=3600");
        Answer waiting = await server.SendAsync("GET /jobs/q3");
        Answer download = await server.SendAsync("GET /jobs/q3/result");
        foreach (string id in ids.Reverse())
        {
            await server.SendAsync($"DELETE /jobs/{id}");
        }

        Assert.Equal((HttpStatusCode.TooManyRequests, 3), (refused.Status, refused.Json.NumberAt("code")));
        Assert.Equal(("queued", HttpStatusCode.Conflict), (waiting.Json.TextAt("state"), download.Status));
    }

    [Fact]
    public async Task Events_show_progress_and_end_with_the_result()
    {
        await server.PostAsync("id=watched&time=3600");
        await server.FirstPlanOfAsync("watched");
        List<SseItem<string>> events = [];

        await foreach (SseItem<string> item in SseParser.Create(await server.Http.GetStreamAsync("jobs/watched/events")).EnumerateAsync())
        {
            events.Add(item);
            if (events.Count == 1)
            {
                await server.SendAsync("DELETE /jobs/watched");
            }
        }

        Assert.Equal(["progress", "end"], events.Select(item => item.EventType).Distinct());
        Assert.True(JsonElement.Parse(events[^1].Data).At("result.valid").GetBoolean());
    }

    [Fact]
    public async Task A_form_brings_orders_vehicles_and_an_earlier_plan_and_every_format_can_be_downloaded()
    {
        using var form = new MultipartFormDataContent
        {
            { new StringContent("id,type,lat,lon,delivery\nd,depot,52,4,\n007,stop,52.01,4,5\n008,stop,52,4.01,5\n"), "file", "orders.csv" },
            { new StringContent("id,capacity\nblue,10\n"), "vehicles", "vans.csv" },
            { new StringContent("vehicle,id\nblue,007\nblue,gone\n"), "initial", "old.csv" },
        };

        JsonElement job = await server.EndOfAsync(await server.SendAsync("POST /jobs?id=form&iterations=10", form));

        Assert.Equal(("orders", 1, 0), (job.TextAt("name"), job.NumberAt("best.vehicles"), job.NumberAt("best.unserved")));
        Assert.Contains("gone", job.TextAt("warnings"));
        (string Format, string Mark)[] files = [("json", "\"routes\""), ("sol", "Route #1"), ("csv", "blue"), ("geojson", "FeatureCollection"), ("html", "<html")];
        foreach ((string format, string mark) in files)
        {
            Assert.Contains(mark, await server.Http.GetStringAsync($"jobs/form/result?format={format}"));
        }

        Assert.Equal(HttpStatusCode.BadRequest, (await server.SendAsync("GET /jobs/form/result?format=exe")).Status);
    }

    [Theory]
    [InlineData("tiem=1", "no such option")]
    [InlineData("time=soon", "'soon'")]
    [InlineData("time=1&time=2", "more than once")]
    [InlineData("time=7201", "job-seconds")]
    [InlineData("islands=1000", "limits.islands")]
    [InlineData("algorithm=genetic", "genetic")]
    [InlineData("objective=speed", "one of")]
    [InlineData("id=a%20b", "id")]
    [InlineData("set=iaco.rho%3D7", "iaco.rho")]
    [InlineData("set=islandaco.node.data%3Dfolder", "cannot change")]
    [InlineData("config=settings.hocon", "cannot name a file")]
    [InlineData("initial=old.sol", "cannot name a file")]
    [InlineData("vehicles=vans.csv", "cannot name a file")]
    [InlineData("out=plan.html", "cannot name a file")]
    [InlineData("OSRM=roads", "cannot name a file or an address")]
    public async Task A_bad_option_is_refused_with_its_cause(string query, string cause)
    {
        Answer answer = await server.PostAsync(query);

        Assert.Equal((HttpStatusCode.BadRequest, 2), (answer.Status, answer.Json.NumberAt("code")));
        Assert.Contains(cause, answer.Json.TextAt("error"));
    }

    [Theory]
    [InlineData("application/json", "{\"vehicles\": [")]
    [InlineData("application/vnd.islandaco.problem", "not protobuf")]
    [InlineData("multipart/form-data", "no boundary")]
    [InlineData("multipart/form-data; boundary=b", "--b\r\ncut short")]
    [InlineData("multipart/form-data; boundary=b", "--b\r\nContent-Disposition: form-data; name=other\r\n\r\nx\r\n--b--\r\n")]
    [InlineData("multipart/form-data; boundary=b", "--b--\r\n")]
    public async Task A_malformed_body_is_refused(string type, string body)
    {
        using var content = new StringContent(body, System.Net.Http.Headers.MediaTypeHeaderValue.Parse(type));

        Assert.Equal(HttpStatusCode.BadRequest, (await server.SendAsync("POST /jobs", content)).Status);
    }

    [Fact]
    public async Task A_body_past_the_limit_is_refused_before_it_is_sent()
    {
        TestServer strict = await node.ServeAsync("node.limits.body-megabytes=1");

        Answer answer = await strict.SendAsync("POST /jobs", new ByteArrayContent(new byte[(1 << 20) + 1]), "Expect: 100-continue");

        Assert.Equal(HttpStatusCode.RequestEntityTooLarge, answer.Status);
        Assert.Contains("1 MB", answer.Json.TextAt("error"));
    }

    [Theory]
    [InlineData("GET /jobs/none", HttpStatusCode.NotFound)]
    [InlineData("GET /jobs/none/events", HttpStatusCode.NotFound)]
    [InlineData("DELETE /jobs/none", HttpStatusCode.NotFound)]
    [InlineData("GET /nothing", HttpStatusCode.NotFound)]
    [InlineData("PUT /jobs", HttpStatusCode.MethodNotAllowed)]
    [InlineData("POST /cluster/down", HttpStatusCode.BadRequest)]
    [InlineData("POST /cluster/down?member=127.0.0.1:1", HttpStatusCode.NotFound)]
    [InlineData("POST /cluster/leave?membr=127.0.0.1:1", HttpStatusCode.BadRequest)]
    public async Task What_is_not_there_gets_its_status_and_a_message(string request, HttpStatusCode status)
    {
        Answer answer = await server.SendAsync(request);

        Assert.Equal(status, answer.Status);
        Assert.NotEmpty(answer.Json.TextAt("error"));
    }
}
