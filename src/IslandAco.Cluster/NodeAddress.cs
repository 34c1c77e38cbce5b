using System.Globalization;
using System.Net;
using Akka.Actor;
using Akka.Cluster;

namespace IslandAco.Cluster;

/// <summary>A node's address as users write it: host:port.</summary>
internal sealed record NodeAddress(string Host, int Port)
{
    private string UriHost => Host.Contains(':') ? $"[{Host}]" : Host;

    public static NodeAddress Of(Address address) => new(address.Host?.Trim('[', ']') ?? "", address.Port ?? 0);

    public static NodeAddress Of(UniqueAddress node) => Of(node.Address);

    /// <summary>Null if the text is not host:port.</summary>
    public static NodeAddress? Parse(string text)
    {
        int colon = text.LastIndexOf(':');
        return colon > 0
            && ParseHost(text[..colon]) is { } host
            && ushort.TryParse(text.AsSpan(colon + 1), NumberStyles.None, CultureInfo.InvariantCulture, out ushort port) && port > 0
                ? new NodeAddress(host, port)
                : null;
    }

    /// <summary>One spelling for each host, since Akka drops messages for any other spelling of its own. Null if it is no host.</summary>
    public static string? ParseHost(string text) =>
        text.Equals("localhost", StringComparison.OrdinalIgnoreCase) ? IPAddress.Loopback.ToString()
        : IPAddress.TryParse(text, out IPAddress? ip) ? ip.ToString()
        : Uri.CheckHostName(text) == UriHostNameType.Dns ? text.ToLowerInvariant()
        : null;

    /// <summary>A name never counts, since what it resolves to can change.</summary>
    public static bool IsLoopback(string host) => IPAddress.TryParse(host, out IPAddress? ip) && IPAddress.IsLoopback(ip);

    /// <summary>The address for Akka, with the protocol and system name of another.</summary>
    public Address In(Address system) => new(system.Protocol, system.System, UriHost, Port);

    public override string ToString() => $"{UriHost}:{Port}";
}
