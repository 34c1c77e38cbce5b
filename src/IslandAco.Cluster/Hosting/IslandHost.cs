using Akka.Actor;
using IslandAco.Actors;
using IslandAco.Cluster.Transport;
using IslandAco.Cluster.Wire;
using IslandAco.Cooperation;

namespace IslandAco.Cluster.Hosting;

/// <summary>Runs this node's colonies and its refiner, the same actors as in a local solve, for the coordinator that the node follows.</summary>
internal sealed class IslandHost(NodeParts node, Send send) : TickingActor(TimeSpan.FromSeconds(1))
{
    private readonly ThreadGate gate = new(node.Options.Threads);
    private readonly Dictionary<int, (long Seat, IActorRef Actor)> colonies = [];
    private Tenant? tenant;
    private bool reportAtOnce;

    protected override void PreStart()
    {
        base.PreStart();
        Context.System.EventStream.Subscribe(Self, typeof(Mail<IToHost>));
    }

    protected override void Handle(object message)
    {
        if (message is Mail<IToHost> { Body: Assign assign } mail && node.Allegiance.Follows(mail.From, assign.Epoch))
        {
            Accommodate(NodeAddress.Of(mail.From), assign);
        }
        else if (tenant is not null)
        {
            Serve(tenant, message);
        }
    }

    // A run ends without a release if its coordinator dies or the letter is lost.
    protected override void Tick()
    {
        if (tenant is not null && (tenant.Assign.Epoch != node.Allegiance.Epoch || node.Board.Find(tenant.Assign.Terms.Id) is { HasEnded: true }))
        {
            Evict();
        }
    }

    private void Serve(Tenant current, object message)
    {
        ulong run = current.Assign.Run;
        bool FromColony(int island) => colonies.TryGetValue(island, out (long, IActorRef Actor) colony) && colony.Actor.Equals(Sender);
        switch (message)
        {
            case Mail<IToHost> { Body: Work work } when work.Run == run:
                Pass(current, work);
                break;
            case Mail<IToHost> { Body: Release release } when release.Run == run:
                Evict();
                break;
            case IslandReport report when FromColony(report.Island):
                send(current.Coordinator, new Outcome { Run = run, Report = SearchCodec.Encode(report) });
                break;
            case IslandFailed failed when FromColony(failed.Island):
                send(current.Coordinator, new Outcome { Run = run, Failure = new FailureData { Island = failed.Island, Cause = failed.Cause } });
                break;
            case Refined refined when current.Refiner.Equals(Sender):
                send(current.Coordinator, new Outcome { Run = run, Refined = new RefineData { Plan = PlanCodec.Encode(refined.Plan) } });
                break;
        }
    }

    private void Accommodate(NodeAddress coordinator, Assign assign)
    {
        if (tenant?.Assign.Run != assign.Run)
        {
            Evict();
            if (node.Problems.Open(Decoding.Required(assign.Terms).Digest) is not { } problem)
            {
                return;
            }

            tenant = new Tenant(assign, coordinator, problem, JobCodec.DecodeSettings(assign.Terms), Context.ActorOf(Refiner.Props(problem, gate)));
        }

        foreach (int island in colonies.Keys.Where(island => colonies[island].Seat != assign.Seats.GetValueOrDefault(island)).ToList())
        {
            Context.Stop(colonies[island].Actor);
            colonies.Remove(island);
        }

        foreach ((int island, long seat) in assign.Seats.Where(pair => !colonies.ContainsKey(pair.Key)))
        {
            colonies[island] = (seat, Context.ActorOf(Colony.Props(tenant.Problem, tenant.Settings, gate)));
        }

        send(coordinator, new Seated { Run = assign.Run, Seats = { assign.Seats } });
    }

    private void Pass(Tenant current, Work work)
    {
        var codec = SearchCodec.For(current.Problem);
        if (work.Order is { } order && colonies.TryGetValue(order.Island, out (long, IActorRef Actor) colony))
        {
            colony.Actor.Tell(codec.Decode(order));
        }
        else if (work.Refine is { } request)
        {
            current.Refiner.Tell(codec.Decode(request));
        }

        // Remembered, because the call to report can overtake a long order.
        reportAtOnce |= work.ReportNow;
        if (reportAtOnce)
        {
            foreach (IActorRef worker in Context.GetChildren())
            {
                worker.Tell(ReportNow.Instance);
            }
        }
    }

    private void Evict()
    {
        foreach (IActorRef worker in Context.GetChildren())
        {
            Context.Stop(worker);
        }

        colonies.Clear();
        (tenant, reportAtOnce) = (null, false);
    }

    private sealed record Tenant(Assign Assign, NodeAddress Coordinator, Problem Problem, Settings Settings, IActorRef Refiner);
}
