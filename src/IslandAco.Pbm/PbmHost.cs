using IslandAco.Cluster;
using Petabridge.Cmd.Cluster;
using Petabridge.Cmd.Host;
using Petabridge.Cmd.Remote;

namespace IslandAco.Pbm;

/// <summary>Lets <c>pbm</c> connect to a node. <see cref="NodeSetup"/> holds it to loopback.</summary>
internal static class PbmHost
{
    public static void Start(ClusterNode node)
    {
        var host = PetabridgeCmd.Get(node.System);
        host.RegisterCommandPalette(ClusterCommands.Instance);
        host.RegisterCommandPalette(new RemoteCommands());
        host.RegisterCommandPalette(new AcoPalette(new AcoCommands(node.Gateway)));
        host.Start();
    }
}
