namespace IslandAco.Cluster.Replication;

internal enum Safety
{
    Unreplicated,

    /// <summary>Enough nodes have it, but disks that should have it refused.</summary>
    InMemory,

    Safe,
}

/// <summary>Decides when a version of a job may be shown.</summary>
internal static class Quorum
{
    /// <summary>
    /// It takes a majority of the members, so that whichever side survives a split has it, and a majority of those with
    /// data folders, so that it survives a restart. Unreachable members count until they are removed.
    /// </summary>
    public static Safety Judge(IReadOnlyCollection<Peer> members, string id, long version)
    {
        bool Has(Peer peer) => peer.Copies.GetValueOrDefault(id)?.Confirmed.Version >= version;
        static bool Most(IReadOnlyCollection<Peer> peers, Func<Peer, bool> agrees) => 2 * peers.Count(agrees) > peers.Count;

        Peer[] keepers = [.. members.Where(peer => peer.KeepsData)];
        return !Most(members, Has) ? Safety.Unreplicated
            : keepers.Length == 0 || Most(keepers, peer => Has(peer) && peer.Copies[id].Confirmed.Durable) ? Safety.Safe
            : Most(keepers, Has) && keepers.All(peer => Has(peer) || !peer.Reachable) ? Safety.InMemory
            : Safety.Unreplicated;
    }
}
