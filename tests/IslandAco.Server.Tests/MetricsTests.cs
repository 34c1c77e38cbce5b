using System.Globalization;
using System.Text.Json;

namespace IslandAco.Server.Tests;

[Collection(nameof(TestNode))]
public sealed class MetricsTests(TestNode node)
{
    private readonly TestServer server = node.Server;

    [Fact]
    public async Task Metrics_follow_the_running_job_and_the_queue()
    {
        await server.PostAsync("id=measured&time=3600");
        await server.PostAsync("id=behind&time=3600");
        await server.FirstPlanOfAsync("measured");
        await TestNode.Until(async () => (await ScrapeAsync())["islandaco_ants_per_second"].Single() > 0);
        ILookup<string, double> running = await ScrapeAsync();
        await server.SendAsync("DELETE /jobs/behind");
        JsonElement ended = (await server.SendAsync("DELETE /jobs/measured")).Json;
        ILookup<string, double> idle = await ScrapeAsync();

        Assert.All(["islandaco_members", "islandaco_islands", "islandaco_queue_length", "islandaco_ready"], name => Assert.Equal([1], running[name]));
        Assert.All(["islandaco_ants_per_second", "islandaco_queue_length"], name => Assert.Equal([0], idle[name]));
        Assert.Equal(ended.NumberAt("best.cost"), idle["islandaco_best_cost"].Single(), 6);
        Assert.Equal([ended.NumberAt("best.vehicles")], idle["islandaco_best_vehicles"]);
        Assert.Single(idle["islandaco_exchanges"]);
    }

    private async Task<ILookup<string, double>> ScrapeAsync() =>
        (await server.Http.GetStringAsync("metrics")).Split('\n').Where(line => line.StartsWith("islandaco_", StringComparison.Ordinal))
            .ToLookup(line => line.Split('{', ' ')[0], line => double.Parse(line.Split('}')[^1].Split(' ')[1], CultureInfo.InvariantCulture));
}
