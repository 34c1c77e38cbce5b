using Akka.Configuration;

namespace IslandAco.Cluster.Tests.Nodes;

/// <summary>Real nodes in the test's own process, on free loopback ports. Nothing here fails, so nothing is given up for being slow.</summary>
public abstract class LocalNodes : IAsyncLifetime, IDisposable
{
    private readonly List<ClusterNode> nodes = [];
    private readonly CancellationTokenSource deadline = new(TimeSpan.FromMinutes(3));

    private protected CancellationToken Deadline => deadline.Token;

    public Task InitializeAsync() => Task.CompletedTask;

    public Task DisposeAsync() => Task.WhenAll(nodes.Select(node => node.DisposeAsync().AsTask()));

    public void Dispose()
    {
        deadline.Dispose();
        GC.SuppressFinalize(this);
    }

    /// <summary>It joins the first node that is still running, if there is one.</summary>
    private protected async Task<ClusterNode> StartAsync(params string[] settings)
    {
        string? seed = nodes.Find(node => !node.Stopped.IsCompleted)?.Gateway.Cluster.Self;
        NodeOptions options = Samples.Options(
            ["port=0", "threads=1", "failure.heartbeat-pause-seconds=120", "failure.request-seconds=120", $"seed-nodes={seed}", .. settings]);
        ClusterNode started = ClusterNode.Start(options, Config.Empty, _ => { });
        nodes.Add(started);
        while (!started.Gateway.Health.Ready)
        {
            await Task.Delay(50, Deadline);
        }

        return started;
    }

    private protected async Task<JobView> WhenAsync(ClusterNode node, string id, Func<JobView, bool> reached) =>
        await node.Gateway.WatchJobAsync(id, Deadline).FirstAsync(reached, Deadline);

    private protected async Task<RefusalException> RefusalOfAsync(Func<CancellationToken, Task> request) =>
        await Assert.ThrowsAsync<RefusalException>(() => request(Deadline));

    private protected static void AssertServesAll(Problem problem, JobView job)
    {
        Solution solution = Checker.Check(problem, job.Best!.Plan);
        Assert.True(solution.IsValid);
        Assert.Empty(solution.Unassigned);
    }
}
