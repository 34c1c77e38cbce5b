using IslandAco.Cluster;
using IslandAco.Server.Api;
using IslandAco.Server.Dashboard;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.Logging;

namespace IslandAco.Server.Hosting;

/// <summary>A node's HTTP interface.</summary>
internal sealed class NodeServer : IAsyncDisposable
{
    private readonly WebApplication app;
    private readonly NodeMetrics metrics;
    private readonly JobReader reader;

    /// <param name="options">Where to listen, and how the node is protected.</param>
    /// <param name="settings">What a job gets for every setting that its query leaves alone.</param>
    /// <param name="gateway">The cluster.</param>
    /// <param name="logs">For the web server's own faults.</param>
    public NodeServer(NodeOptions options, Settings settings, IClusterGateway gateway, ILoggerFactory logs)
    {
        (metrics, reader) = (new NodeMetrics(gateway), new JobReader(settings, options.Limits));
        app = WebHosting.Create(options.HttpHost, options.HttpPort, logs, options.Https ? options.Credentials?.Certificate : null, NodeMetrics.AddExporter);
        app.UseGuard(options.Token, options.Address.Host, options.HttpHost, Environment.MachineName);
        app.MapJobs(gateway, reader);
        app.MapCluster(gateway);
        app.MapDashboard(gateway);
        app.MapPrometheusScrapingEndpoint("/metrics");
    }

    public Task<Uri> ListenAsync() => app.ListenAsync();

    public async ValueTask DisposeAsync()
    {
        await app.StopAsync();
        await app.DisposeAsync();
        metrics.Dispose();
        reader.Dispose();
    }
}
