using IslandAco.Cluster.Replication;
using IslandAco.Cluster.Storage;
using IslandAco.Cluster.Wire;

namespace IslandAco.Cluster;

/// <summary>The state that a node's actors and its gateway share, recovered from its data folder.</summary>
internal sealed class NodeParts : IDisposable
{
    public NodeParts(NodeOptions options, Action<ClusterEvent> log)
    {
        (Options, Address) = (options, options.Address);
        Events = new EventLog(log);
        Troubles = new Troubles(Events);
        Board = new JobBoard(Events);
        Folder = options.DataFolder is { } path ? new DataFolder(path, Troubles) : null;
        try
        {
            Memory = Folder?.ReadMemory() ?? new ClusterMemory();
            Allegiance = new Allegiance(Memory.Epoch);
            Problems = new ProblemStore(Folder);
            Shelf = new JobShelf(Folder, Problems, Board);
        }
        catch (InputException)
        {
            Dispose();
            throw;
        }
    }

    public NodeOptions Options { get; }

    /// <summary>Set again once the port is bound, since port 0 asks for any that is free.</summary>
    public NodeAddress Address { get; set; }

    public Offer Offer => new() { Threads = Options.Threads, Url = Options.Url ?? "" };

    public EventLog Events { get; }

    public Troubles Troubles { get; }

    public JobBoard Board { get; }

    public DataFolder? Folder { get; }

    /// <summary>As it was when the node started.</summary>
    public ClusterMemory Memory { get; }

    public Allegiance Allegiance { get; }

    public ProblemStore Problems { get; }

    /// <summary>For the replica alone.</summary>
    public JobShelf Shelf { get; }

    public PendingRequests Requests { get; } = new();

    public void Dispose()
    {
        Events.Close();
        Folder?.Dispose();
    }
}
