namespace IslandAco.Cli.Remote;

/// <summary>No node answered, or the one that did will not serve this client.</summary>
internal sealed class ClusterUnreachableException(string message) : Exception(message);
