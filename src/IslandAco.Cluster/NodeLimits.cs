namespace IslandAco.Cluster;

/// <summary>The <c>islandaco.node.limits</c> settings.</summary>
internal sealed record NodeLimits(
    long BodyBytes, int QueueLength, double JobSeconds, int Islands, TimeSpan KeepFinished, int KeepFinishedJobs, long StoredBytes)
{
    /// <summary>The largest encoded problem, and so the largest message between nodes.</summary>
    public const int ProblemBytes = 512 * Megabyte;

    public const int Megabyte = 1 << 20;

    public static NodeLimits Read(Settings settings) => new(
        (long)settings.Integer("node.limits.body-megabytes", 1, 2000) * Megabyte,
        settings.Integer("node.limits.queue-length", 1, 10_000),
        settings.Number("node.limits.job-seconds", 1, 2_000_000),
        settings.Integer("node.limits.islands", 1, 4096),
        TimeSpan.FromSeconds(settings.Number("node.limits.keep-finished-seconds", 1, 1e9)),
        settings.Integer("node.limits.keep-finished-jobs", 1, 10_000),
        (long)settings.Integer("node.limits.stored-megabytes", 1, 1_000_000) * Megabyte);
}

/// <summary>The <c>islandaco.node.failure</c> settings.</summary>
internal sealed record FailureTimes(TimeSpan HeartbeatPause, TimeSpan StableAfter, TimeSpan RestartWait, TimeSpan Request)
{
    public static FailureTimes Read(Settings settings)
    {
        TimeSpan Seconds(string name, double least) => TimeSpan.FromSeconds(settings.Number($"node.failure.{name}-seconds", least, 3600));
        return new(Seconds("heartbeat-pause", 1), Seconds("stable-after", 1), Seconds("restart-wait", 0), Seconds("request", 1));
    }
}
