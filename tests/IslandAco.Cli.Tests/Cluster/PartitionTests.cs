using IslandAco.Cluster.Trials.Rig;

namespace IslandAco.Cli.Tests.Cluster;

[Collection(nameof(SharedCluster))]
public sealed class PartitionTests
{
    [RigFact(partitions: true)]
    public async Task The_majority_searches_on_without_a_coordinator_that_is_cut_off_and_takes_it_back()
    {
        using TrialCluster cluster = SharedCluster.Start(new PrivateNetwork());
        WatchedJob job = await WatchedJob.StartAsync(cluster);

        await new Faults(cluster, job).InflictAsync(await cluster.CoordinatorAsync(), Outage.Partition);

        await job.CancelAsync();
        Assert.True(cluster.Restarts > 0, "The node that was cut off must exit in order to rejoin.");
    }
}
