using Akka.Actor;
using Akka.Cluster;
using Akka.Event;
using IslandAco.Cluster.Wire;

namespace IslandAco.Cluster.Transport;

/// <summary>The one actor on each node that talks to other nodes. It cuts long letters into chunks, and joins them again.</summary>
internal sealed class PostOffice : TickingActor
{
    public const string Name = "post";

    private const double StallSeconds = 10;

    private readonly UniqueAddress self;
    private readonly NodeAddress home;
    private readonly Dictionary<NodeAddress, Outbox> outboxes = [];
    private readonly Dictionary<NodeAddress, Inbox> inboxes = [];

    public PostOffice(UniqueAddress self)
        : base(TimeSpan.FromSeconds(2)) => (this.self, home) = (self, NodeAddress.Of(self));

    private NodeAddress Origin => NodeAddress.Of(Sender.Path.Address);

    protected override void Handle(object message)
    {
        switch (message)
        {
            case Outgoing outgoing when outgoing.To == home:
                Deliver(self, outgoing.Body);
                break;
            case Outgoing outgoing:
                Dispatch(outgoing.To, Letter.Of(self.Uid, outgoing.Body));
                break;
            case Letter letter when Sender.Path.Address.HasGlobalScope:
                Deliver(letter);
                break;
            case Chunk chunk when Sender.Path.Address.HasGlobalScope:
                Collect(chunk);
                break;
            case ChunkReceipt receipt when Sender.Path.Address.HasGlobalScope:
                Continue(receipt);
                break;
            default:
                Unhandled(message);
                break;
        }
    }

    protected override void Tick()
    {
        outboxes.RemoveWhere((_, outbox) => Now - outbox.LastProgress > StallSeconds);
        inboxes.RemoveWhere((_, inbox) => Now - inbox.LastProgress > StallSeconds);
    }

    private static void Deliver(UniqueAddress from, ILetterBody? body) => Context.System.EventStream.Publish(body switch
    {
        IToReplica toReplica => new Mail<IToReplica>(from, toReplica),
        IToScheduler toScheduler => new Mail<IToScheduler>(from, toScheduler),
        IToHost toHost => new Mail<IToHost>(from, toHost),
        IToRun toRun => new Mail<IToRun>(from, toRun),
        Roll roll => new Mail<Roll>(from, roll),
        _ => throw new InvalidDataException("Its kind is unknown; do all nodes run the same version?"),
    });

    private void Deliver(Letter letter) => Deliver(new UniqueAddress(Sender.Path.Address, letter.SenderUid), letter.Body);

    private void Dispatch(NodeAddress to, Letter letter)
    {
        if (letter.CalculateSize() <= Outbox.ChunkBytes)
        {
            Transmit(to, [letter]);
            return;
        }

        outboxes.TryAdd(to, new Outbox());
        Transmit(to, outboxes[to].Add(letter, Now));
    }

    private void Continue(ChunkReceipt receipt)
    {
        if (outboxes.TryGetValue(Origin, out Outbox? outbox))
        {
            Transmit(Origin, outbox.Confirm(receipt, Now));
            if (outbox.IsEmpty)
            {
                outboxes.Remove(Origin);
            }
        }
    }

    private void Collect(Chunk chunk)
    {
        if (chunk.Offset == 0)
        {
            inboxes[Origin] = new Inbox(chunk.Transfer, chunk.Length);
        }

        if (inboxes.TryGetValue(Origin, out Inbox? inbox) && inbox.Accept(chunk, Now) is { } receipt)
        {
            Sender.Tell(receipt);
            if (inbox.IsComplete)
            {
                inboxes.Remove(Origin);
                Deliver(inbox.Open());
            }
        }
    }

    private void Transmit(NodeAddress to, IEnumerable<object> frames)
    {
        ActorSelection office = Context.ActorSelection(new RootActorPath(to.In(self.Address)) / "user" / Name);
        foreach (object frame in frames)
        {
            office.Tell(frame, Self);
        }
    }

    internal sealed record Outgoing(NodeAddress To, ILetterBody Body) : IDeadLetterSuppression;
}
