using IslandAco.Cluster.Trials.Rig;

namespace IslandAco.Cli.Tests.Cluster;

/// <summary>A fact that runs node processes.</summary>
public sealed class RigFactAttribute : FactAttribute
{
    public RigFactAttribute(bool partitions = false) => Skip = partitions
        ? Repository.SkipUnless(PrivateNetwork.IsAvailable, "Needs Linux, root and iproute2.")
        : Repository.SkipUnless(!OperatingSystem.IsWindows(), "Needs Unix signals.");
}
