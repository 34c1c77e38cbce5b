using Google.Protobuf;
using IslandAco.Cluster.Wire;

namespace IslandAco.Cluster.Transport;

/// <summary>The long letters waiting for one peer. Only two chunks are under way at a time, so heartbeats never queue behind them.</summary>
internal sealed class Outbox
{
    public const int ChunkBytes = 256 << 10;

    private const int Window = 2 * ChunkBytes;

    private readonly Queue<Letter> letters = [];
    private ReadOnlyMemory<byte> bytes;
    private ulong transfer;
    private int sent;

    public bool IsEmpty => letters.Count == 0;

    /// <summary>When the peer last confirmed anything, or the first letter came.</summary>
    public double LastProgress { get; private set; }

    /// <summary>Returns the chunks to send now. A repeat of a letter that is still waiting is dropped.</summary>
    public IReadOnlyList<Chunk> Add(Letter letter, double now)
    {
        if (letters.Contains(letter))
        {
            return [];
        }

        letters.Enqueue(letter);
        return letters.Count == 1 ? BeginNext(now) : [];
    }

    public IReadOnlyList<Chunk> Confirm(ChunkReceipt receipt, double now)
    {
        if (IsEmpty || receipt.Transfer != transfer)
        {
            return [];
        }

        if (receipt.Received < bytes.Length)
        {
            LastProgress = now;
            return CutUpTo(receipt.Received + Window);
        }

        letters.Dequeue();
        return IsEmpty ? [] : BeginNext(now);
    }

    private List<Chunk> BeginNext(double now)
    {
        (bytes, transfer, sent, LastProgress) = (letters.Peek().ToByteArray(), Nonce.Next(), 0, now);
        return CutUpTo(Window);
    }

    private List<Chunk> CutUpTo(int end)
    {
        List<Chunk> chunks = [];
        while (sent < Math.Min(end, bytes.Length))
        {
            ReadOnlyMemory<byte> content = bytes.Slice(sent, Math.Min(ChunkBytes, bytes.Length - sent));
            chunks.Add(new Chunk { Transfer = transfer, Length = bytes.Length, Offset = sent, Content = UnsafeByteOperations.UnsafeWrap(content) });
            sent += content.Length;
        }

        return chunks;
    }
}
