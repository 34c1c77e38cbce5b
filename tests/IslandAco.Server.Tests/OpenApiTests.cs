using System.Net.ServerSentEvents;
using System.Text.Json;
using IslandAco.Server.Api;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Routing;

namespace IslandAco.Server.Tests;

[Collection(nameof(TestNode))]
public sealed class OpenApiTests(TestNode node)
{
    private static readonly JsonElement Description = JsonElement.Parse(File.ReadAllText(Repository.PathOf("src/IslandAco.Server/Api/openapi.json")));

    private readonly TestServer server = node.Server;

    internal static IEnumerable<string> Routes =>
        Description.At("paths").EnumerateObject().SelectMany(path => path.Value.EnumerateObject().Select(method => $"{method.Name.ToUpperInvariant()} {path.Name}"));

    [Fact]
    public async Task It_lists_exactly_the_routes_that_are_served()
    {
        await using WebApplication app = Hosting.WebHosting.Create("127.0.0.1", 0, Microsoft.Extensions.Logging.Abstractions.NullLoggerFactory.Instance);
        app.MapJobs(null!, null!);
        app.MapCluster(null!);

        IEnumerable<string> served = ((IEndpointRouteBuilder)app).DataSources.SelectMany(source => source.Endpoints).Cast<RouteEndpoint>()
            .Select(route => $"{route.Metadata.GetRequiredMetadata<HttpMethodMetadata>().HttpMethods[0]} {route.RoutePattern.RawText}");

        Assert.Equal(served.Append("GET /metrics").Order(), Routes.Order());
        Assert.True(JsonElement.DeepEquals(Description, (await server.SendAsync("GET /openapi.json")).Json));
    }

    [Fact]
    public void It_lists_exactly_the_options_of_a_job() =>
        Assert.Equal(JobQuery.Names.Order(), Description.At("paths./jobs.post.parameters").EnumerateArray().Select(option => option.TextAt("name")).Order());

    [Fact]
    public async Task Every_document_has_exactly_the_fields_described()
    {
        await server.PostAsync("id=described&time=3600");
        JsonElement job = await server.FirstPlanOfAsync("described");
        JsonElement islands = (await server.SendAsync("GET /cluster/islands")).Json;
        await server.SendAsync("DELETE /jobs/described");
        JsonElement cluster = (await server.SendAsync("GET /cluster")).Json;
        await using Stream events = await server.Http.GetStreamAsync("cluster/events");

        (string Schema, JsonElement Document)[] documents =
        [
            ("Job", job), ("Best", job.At("best")), ("JobList", (await server.SendAsync("GET /jobs")).Json),
            ("Cluster", cluster), ("Member", cluster.At("members.0")), ("IslandList", islands), ("Island", islands.At("islands.0")),
            ("Event", JsonElement.Parse((await SseParser.Create(events).EnumerateAsync().FirstAsync()).Data)),
            ("Health", (await server.SendAsync("GET /health")).Json), ("Failure", (await server.SendAsync("GET /jobs/none")).Json),
        ];

        Assert.All(documents, pair => Assert.Equal(NamesIn(Description.At($"components.schemas.{pair.Schema}.properties")), NamesIn(pair.Document)));
        static IEnumerable<string> NamesIn(JsonElement element) => element.EnumerateObject().Select(field => field.Name).Order();
    }
}
