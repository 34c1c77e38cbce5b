namespace IslandAco.Cluster.Wire;

/// <summary>Numbers that name a run, a request, a transfer or a record's state without any agreement between nodes.</summary>
internal static class Nonce
{
    /// <summary>Never 0, which stands for none.</summary>
    public static ulong Next() => (ulong)Random.Shared.NextInt64(1, long.MaxValue);
}
