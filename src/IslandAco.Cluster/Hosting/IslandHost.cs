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
    private readonly Dictionary<int, Worker> colonies = [];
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
        void Answer(Worker? worker, long? serial, Outcome outcome)
        {
            if (worker?.Actor.Equals(Sender) is true)
            {
                (outcome.Run, outcome.Serial) = (run, serial ?? worker.Serial);
                send(current.Coordinator, worker.Answer = outcome);
            }
        }

        switch (message)
        {
            case Mail<IToHost> { Body: Work work } when work.Run == run:
                Pass(current, work);
                break;
            case Mail<IToHost> { Body: Release release } when release.Run == run:
                Evict();
                break;
            case IslandReport report:
                Answer(colonies.GetValueOrDefault(report.Island), report.Serial, new Outcome { Report = SearchCodec.Encode(report) });
                break;
            case IslandFailed failed:
                Answer(colonies.GetValueOrDefault(failed.Island), null, new Outcome { Failure = new FailureData { Island = failed.Island, Cause = failed.Cause } });
                break;
            case Refined refined:
                Answer(current.Refiner, null, new Outcome { Refined = new RefineData { Plan = PlanCodec.Encode(refined.Plan) } });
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

            tenant = new Tenant(assign, coordinator, problem, JobCodec.DecodeSettings(assign.Terms), new Worker(Context.ActorOf(Refiner.Props(problem, gate))));
        }

        foreach (int island in colonies.Keys.Where(island => colonies[island].Seat != assign.Seats.GetValueOrDefault(island)).ToList())
        {
            Context.Stop(colonies[island].Actor);
            colonies.Remove(island);
        }

        foreach ((int island, long seat) in assign.Seats.Where(pair => !colonies.ContainsKey(pair.Key)))
        {
            colonies[island] = new Worker(Context.ActorOf(Colony.Props(tenant.Problem, tenant.Settings, gate)), seat);
        }

        send(coordinator, new Seated { Run = assign.Run, Seats = { assign.Seats } });
    }

    private void Pass(Tenant current, Work work)
    {
        var codec = SearchCodec.For(current.Problem);
        Worker? addressee = work.Order is { } order ? colonies.GetValueOrDefault(order.Island) : work.Refine is null ? null : current.Refiner;
        if (work.Serial > addressee?.Serial)
        {
            addressee.Actor.Tell(work.Refine is { } request ? codec.Decode(request) : codec.Decode(Decoding.Required(work.Order)));
            (addressee.Serial, addressee.Answer) = (work.Serial, null);
        }
        else if (addressee?.Answer is { } answer)
        {
            send(current.Coordinator, answer);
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

    private sealed record Tenant(Assign Assign, NodeAddress Coordinator, Problem Problem, Settings Settings, Worker Refiner);
}
