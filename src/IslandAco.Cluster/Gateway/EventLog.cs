using System.Runtime.CompilerServices;
using System.Threading.Channels;

namespace IslandAco.Cluster;

/// <summary>A node's recent events, and their live readers. A reader that falls far behind loses the oldest. Any thread may call it.</summary>
internal sealed class EventLog(Action<ClusterEvent> log)
{
    public const string Member = "member";
    public const string Coordinator = "coordinator";
    public const string Job = "job";
    public const string Best = "best";
    public const string Island = "island";
    public const string Warning = "warning";
    public const string Akka = "akka";

    private const int Remembered = 100;
    private const int LongestText = 400;

    private readonly Lock sync = new();
    private readonly Queue<ClusterEvent> recent = [];
    private readonly List<Channel<ClusterEvent>> readers = [];
    private bool closed;

    public void Add(string kind, string text, string? job = null)
    {
        // The text may quote a peer or a file, and ends up on terminals.
        string line = string.Concat(text.Take(LongestText).Select(letter => char.IsControl(letter) ? ' ' : letter));
        var happened = new ClusterEvent(DateTimeOffset.UtcNow, kind, line, job);
        lock (sync)
        {
            recent.Enqueue(happened);
            if (recent.Count > Remembered)
            {
                recent.Dequeue();
            }

            readers.ForEach(reader => reader.Writer.TryWrite(happened));
        }

        log(happened);
    }

    public async IAsyncEnumerable<ClusterEvent> WatchAsync([EnumeratorCancellation] CancellationToken cancellation)
    {
        var reader = Channel.CreateBounded<ClusterEvent>(new BoundedChannelOptions(10 * Remembered) { FullMode = BoundedChannelFullMode.DropOldest });
        lock (sync)
        {
            recent.ToList().ForEach(happened => reader.Writer.TryWrite(happened));
            readers.Add(reader);
            if (closed)
            {
                reader.Writer.TryComplete();
            }
        }

        try
        {
            await foreach (ClusterEvent happened in reader.Reader.ReadAllAsync(cancellation))
            {
                yield return happened;
            }
        }
        finally
        {
            lock (sync)
            {
                readers.Remove(reader);
            }
        }
    }

    public void Close()
    {
        lock (sync)
        {
            closed = true;
            readers.ForEach(reader => reader.Writer.TryComplete());
        }
    }
}
