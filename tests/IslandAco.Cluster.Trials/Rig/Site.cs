using System.Net;
using System.Net.Sockets;

namespace IslandAco.Cluster.Trials.Rig;

/// <summary>Where a node runs.</summary>
/// <param name="Address">For other nodes.</param>
/// <param name="HttpPort">On the site's loopback.</param>
/// <param name="Namespace">Its network namespace, or null for this process's own.</param>
internal sealed record Site(NodeAddress Address, int HttpPort, string? Namespace)
{
    // Below the range that the system hands out, so that no other socket takes a node's port while it is down.
    private static int lastPort = 20_000 + (Environment.ProcessId % 100 * 100);

    public static Site OnLoopback() => new(new NodeAddress("127.0.0.1", FreePort()), FreePort(), null);

    private static int FreePort()
    {
        while (true)
        {
            int port = Interlocked.Increment(ref lastPort);
            using var probe = new Socket(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp);
            try
            {
                probe.Bind(new IPEndPoint(IPAddress.Loopback, port));
                return port;
            }
            catch (SocketException error) when (error.SocketErrorCode == SocketError.AddressAlreadyInUse)
            {
                // Try the next.
            }
        }
    }
}
