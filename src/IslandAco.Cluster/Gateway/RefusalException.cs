namespace IslandAco.Cluster;

internal enum Refusal
{
    /// <summary>The request is malformed or past a limit, and will never succeed.</summary>
    Invalid,

    /// <summary>There is no such job or member.</summary>
    NotFound,

    /// <summary>The id belongs to a different job.</summary>
    Conflict,

    /// <summary>The problem is larger than a node stores.</summary>
    TooLarge,

    /// <summary>The queue has no room now.</summary>
    QueueFull,

    /// <summary>No coordinator answered in time. The request may still take effect; repeat it with the same id.</summary>
    Unavailable,
}

/// <summary>A request that the cluster turns down. The message is fit to show to the client.</summary>
internal sealed class RefusalException(Refusal reason, string message) : Exception(message)
{
    public Refusal Reason { get; } = reason;
}
