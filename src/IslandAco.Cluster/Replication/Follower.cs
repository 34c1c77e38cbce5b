using Akka.Cluster;
using IslandAco.Cluster.Storage;
using IslandAco.Cluster.Transport;
using IslandAco.Cluster.Wire;

namespace IslandAco.Cluster.Replication;

/// <summary>Follows one coordinator at a time, stores what it sends, and trades problems with other nodes. It does all the disk writing.</summary>
internal sealed class Follower(NodeParts node, Send send, Func<UniqueAddress, bool> isMember, Func<double> now)
{
    private const double FetchAgainSeconds = 5;

    private readonly Dictionary<string, (Store Store, JobRecord Record)> awaitingProblem = [];
    private readonly Dictionary<string, double> fetchedAt = [];
    private ClusterMemory memory = node.Memory;
    private int formerMembers = node.Memory.Members;
    private bool memoryIsWritten = true;

    public void Read(UniqueAddress sender, IToReplica body)
    {
        NodeAddress from = NodeAddress.Of(sender);
        if (body is IFenced fenced ? !node.Allegiance.Follows(sender, fenced.Epoch) : !isMember(sender))
        {
            return;
        }

        switch (body)
        {
            case Claim claim:
                Consider(sender, claim);
                break;
            case Pulse pulse:
                Hear(from, pulse);
                break;
            case Store store:
                Keep(store);
                break;
            case Forget forget:
                StopAwaiting(forget.Id);
                node.Shelf.Remove(forget.Id);
                Disown(forget.Id);
                break;
            case Fetch fetch when node.Problems.Read(fetch.Digest) is { } content:
                send(from, new ProblemCopy { Content = content });
                break;
            case ProblemCopy copy:
                Receive(copy);
                break;
            case TrailNews news:
                node.Board.ShowTrails(news.Id, Decoding.Required(news.Trails));
                break;
            case Answer answer:
                node.Requests.Complete(answer);
                break;
        }
    }

    /// <summary>Owns up to damaged problems, and tries again whatever the disk refused.</summary>
    public void Mend()
    {
        foreach (string id in node.Shelf.Spoilt)
        {
            Disown(id);
        }

        if (node.Folder is { } folder && node.Shelf.PersistAll() && (memoryIsWritten = memoryIsWritten || folder.TryWrite(memory))
            && node.Troubles.Clear(Troubles.Disk))
        {
            node.Events.Add(EventLog.Warning, "Checkpoints are being written again.");
        }
    }

    private void Consider(UniqueAddress claimant, Claim claim)
    {
        long before = node.Allegiance.Epoch;
        if (!node.Allegiance.TryFollow(claimant, claim.Epoch))
        {
            send(NodeAddress.Of(claimant), new Outranked { Epoch = before });
            return;
        }

        if (claim.Epoch != before)
        {
            node.Shelf.ForgetVersions();
            awaitingProblem.Keys.ToList().ForEach(StopAwaiting);
            Remember(memory.Members);
        }

        send(NodeAddress.Of(claimant), new Inventory
        {
            Epoch = claim.Epoch,
            Offer = node.Offer,
            KeepsData = node.Folder is not null,
            FormerMembers = formerMembers,
            Holdings = { node.Shelf.List(claim.KnownStamps.ToHashSet()) },
        });
    }

    private void Hear(NodeAddress coordinator, Pulse pulse)
    {
        formerMembers = 0;
        Remember(pulse.Offers.Count);
        if (node.Allegiance.Hear(pulse))
        {
            node.Events.Add(EventLog.Coordinator, $"{coordinator} coordinates, in epoch {pulse.Epoch}.");
        }
    }

    private void Remember(int members)
    {
        var next = new ClusterMemory { Epoch = node.Allegiance.Epoch, Members = members };
        if (!next.Equals(memory))
        {
            (memory, memoryIsWritten) = (next, node.Folder?.TryWrite(next) is true);
        }
    }

    private void Keep(Store store)
    {
        if (node.Shelf.Resolve(store) is not { } record)
        {
            Disown(store.Id);
        }
        else if (!node.Shelf.Lacks(record))
        {
            Report(node.Shelf.Put(store, record));
            StopAwaiting(store.Id);
        }
        else if (NodeAddress.Parse(store.Source) is { } source && source != node.Address)
        {
            Await(store, record, source);
        }
        else
        {
            Disown(store.Id);
        }
    }

    private void Await(Store store, JobRecord record, NodeAddress source)
    {
        string digest = record.Terms.Digest;
        bool due = !fetchedAt.TryGetValue(digest, out double asked) || now() - asked >= FetchAgainSeconds;
        node.Problems.Hold(digest);
        StopAwaiting(store.Id);
        (awaitingProblem[store.Id], fetchedAt[digest]) = ((store, record), due ? now() : asked);
        if (due)
        {
            send(source, new Fetch { Digest = digest });
        }
    }

    private void StopAwaiting(string id)
    {
        if (awaitingProblem.Remove(id, out (Store Store, JobRecord Record) waiting))
        {
            node.Problems.Release(waiting.Record.Terms.Digest);
            fetchedAt.Remove(waiting.Record.Terms.Digest);
        }
    }

    private void Receive(ProblemCopy copy)
    {
        string digest = ProblemStore.DigestOf(copy.Content.Span);
        node.Problems.Supply(digest, copy.Content);
        foreach ((Store store, _) in awaitingProblem.Values.Where(waiting => waiting.Record.Terms.Digest == digest).ToList())
        {
            Keep(store);
        }
    }

    private void Disown(string id) => Report(new Stored { Epoch = node.Allegiance.Epoch, Id = id });

    private void Report(Stored stored)
    {
        if (node.Allegiance.Coordinator is { } coordinator)
        {
            send(NodeAddress.Of(coordinator), stored);
        }
    }
}
