namespace IslandAco.Cluster.Trials.Rig;

/// <summary>A run of <c>islandaco solve</c> on <see cref="WatchedJob.Thousand"/>.</summary>
internal sealed class Solve : IDisposable
{
    private readonly TrialCluster cluster;
    private readonly string output;
    private readonly Child process;

    public Solve(TrialCluster cluster, IEnumerable<string> flags)
    {
        (this.cluster, output) = (cluster, cluster.PathOf(JobId.Make()));
        File.WriteAllText(output + ".txt", WatchedJob.Thousand);
        process = new Child(output, [.. Child.IslandAco, "solve", output + ".txt", "--objective", "distance", "--json", .. flags]);
    }

    public async Task<string> ResultAsync()
    {
        await cluster.UntilAsync("the solve's end", () => Task.FromResult(process.ExitCode is not null));
        return process.ExitCode == 0
            ? await File.ReadAllTextAsync(output + ".out")
            : throw cluster.Failure($"solve exited with {process.ExitCode}: {await File.ReadAllTextAsync(output + ".log")}");
    }

    public void Dispose() => process.Dispose();
}
