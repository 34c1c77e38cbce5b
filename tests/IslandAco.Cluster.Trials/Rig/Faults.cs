using System.Diagnostics;

namespace IslandAco.Cluster.Trials.Rig;

internal enum Outage
{
    Kill,
    Terminate,
    Pause,
    Partition,
}

/// <summary>What can be done to a cluster while it runs a job. Each returns once the whole cluster is searching again.</summary>
internal sealed class Faults(TrialCluster cluster, WatchedJob job)
{
    /// <summary>Takes a node away and brings it back. Returns how long it was away.</summary>
    /// <param name="victim">The node.</param>
    /// <param name="outage">How.</param>
    /// <param name="length">Null waits until the others have removed it and are searching without it.</param>
    public async Task<TimeSpan> InflictAsync(NodeProcess victim, Outage outage, TimeSpan? length = null)
    {
        var clock = Stopwatch.StartNew();
        Action heal = await BeginAsync(victim, outage);
        await (length is null
            ? job.RunsOnAsync([.. cluster.Nodes.Where(node => node != victim)])
            : cluster.UntilAsync("the outage's end", () => Task.FromResult(clock.Elapsed >= length)));
        TimeSpan away = clock.Elapsed;
        heal();
        await job.RecoversAsync();
        return away;
    }

    /// <summary>Kills every node at once, and starts them again in the given order.</summary>
    public Task RestartAllAsync(IEnumerable<NodeProcess> order)
    {
        cluster.Nodes.ForEach(node => node.Process?.Signal("KILL"));
        order.ToList().ForEach(node => node.Start());
        return job.RecoversAsync();
    }

    /// <summary>A node without a data folder joins, works, and is then stopped as a supervisor would stop it.</summary>
    public async Task JoinAndLeaveAsync()
    {
        NodeProcess worker = cluster.StartOutsider("--secrets", cluster.Secrets);
        cluster.Nodes.Add(worker);
        await job.RecoversAsync();
        cluster.Nodes.Remove(worker);
        await TerminateAsync(worker);
        await job.RecoversAsync();
    }

    private static async Task TerminateAsync(NodeProcess node)
    {
        node.Process!.Signal("TERM");
        await node.Process.WaitAsync(TrialCluster.Patience);
        node.Kill();
    }

    private async Task<Action> BeginAsync(NodeProcess victim, Outage outage)
    {
        switch (outage)
        {
            case Outage.Kill:
                victim.Kill();
                return victim.Start;
            case Outage.Terminate:
                await TerminateAsync(victim);
                return victim.Start;
            case Outage.Pause:
                victim.Pause(true);
                return () => victim.Pause(false);
            default:
                cluster.Network!.CutOff(victim.Site);
                return () => cluster.Network.Connect(victim.Site);
        }
    }
}
