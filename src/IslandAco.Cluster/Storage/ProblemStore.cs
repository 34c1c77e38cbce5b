using System.Security.Cryptography;
using Google.Protobuf;
using IslandAco.Cluster.Wire;

namespace IslandAco.Cluster.Storage;

/// <summary>
/// A node's problems, by digest, each kept for as long as something holds it: on disk if that works, or else in memory.
/// Any thread may call it.
/// </summary>
internal sealed class ProblemStore(DataFolder? folder)
{
    private const int CachedProblems = 2;

    private readonly Lock sync = new();
    private readonly Dictionary<string, Slot> slots = [];
    private readonly List<Slot> cached = [];

    public static string DigestOf(ReadOnlySpan<byte> content) => Convert.ToHexStringLower(SHA256.HashData(content));

    /// <summary>Takes up the sound files that the given jobs need, and deletes those that no job needs.</summary>
    public void Recover(IEnumerable<string> needed)
    {
        foreach (string digest in needed)
        {
            Hold(digest);
        }

        foreach (string digest in folder?.ProblemDigests ?? [])
        {
            if (Find(digest) is { } slot)
            {
                slot.OnDisk = folder?.ReadProblem(digest) is not null;
            }
            else
            {
                folder?.DeleteProblem(digest);
            }
        }
    }

    /// <summary>Keeps a problem, whether it is here yet or not, until a matching <see cref="Release"/>.</summary>
    public void Hold(string digest)
    {
        lock (sync)
        {
            slots.TryAdd(digest, new Slot());
            slots[digest].Holders++;
        }
    }

    public void Release(string digest)
    {
        lock (sync)
        {
            Slot slot = slots[digest];
            if (--slot.Holders == 0)
            {
                slots.Remove(digest);
                cached.Remove(slot);
                folder?.DeleteProblem(digest);
            }
        }
    }

    public bool Has(string digest) => Find(digest) is { IsPresent: true };

    /// <summary>Does nothing unless the problem is held and missing.</summary>
    public void Supply(string digest, ByteString content)
    {
        if (Find(digest) is { IsPresent: false } slot)
        {
            slot.InMemory = content;
        }
    }

    /// <summary>Moves a problem from memory to the disk. Returns whether it is there. One thread at a time.</summary>
    public bool TryPersist(string digest)
    {
        Slot? slot = Find(digest);
        if (slot is { InMemory: { } content } && folder?.TryWriteProblem(digest, content) is true)
        {
            slot.OnDisk = true;
            slot.InMemory = null;
        }

        return slot is { OnDisk: true };
    }

    /// <summary>Null if it is missing, or turns out to be damaged.</summary>
    public ByteString? Read(string digest)
    {
        if (Find(digest) is not { } slot)
        {
            return null;
        }

        if (slot.InMemory is { } content)
        {
            return content;
        }

        ByteString? read = slot.OnDisk ? folder?.ReadProblem(digest) : null;
        if (read is null)
        {
            slot.OnDisk = false;
        }

        return read;
    }

    /// <summary>The coordinator, the colonies and the HTTP server of a node all get the same instance.</summary>
    public Problem? Open(string digest)
    {
        if (Find(digest) is not { } slot)
        {
            return null;
        }

        lock (slot.Opening)
        {
            Problem? problem = slot.Decoded ?? (Read(digest) is { } content ? ProblemDecoder.Decode(content.Span) : null);
            lock (sync)
            {
                slot.Decoded = problem;
                cached.Remove(slot);
                cached.Add(slot);
                if (cached.Count > CachedProblems)
                {
                    cached[0].Decoded = null;
                    cached.RemoveAt(0);
                }
            }

            return problem;
        }
    }

    private Slot? Find(string digest)
    {
        lock (sync)
        {
            return slots.GetValueOrDefault(digest);
        }
    }

    private sealed class Slot
    {
        public volatile ByteString? InMemory;
        public volatile bool OnDisk;
        public volatile Problem? Decoded;

        public Lock Opening { get; } = new();

        public int Holders { get; set; }

        public bool IsPresent => InMemory is not null || OnDisk;
    }
}
