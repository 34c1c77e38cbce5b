using Akka.Actor;
using IslandAco.Colonies;
using IslandAco.Cooperation;

namespace IslandAco.Actors;

/// <summary>Hosts one island: it carries out each <see cref="WorkOrder"/> and reports to the order's sender.</summary>
internal sealed class Colony : SlicedActor
{
    private readonly Island island;
    private WorkOrder? order;
    private IActorRef coordinator = ActorRefs.Nobody;
    private bool reportNow;

    public Colony(Func<WorkOrder, IColony> createColony, ThreadGate gate)
        : base(gate)
    {
        island = new Island(createColony, TimeProvider.System);
        Receive<WorkOrder>(next =>
        {
            (order, coordinator, reportNow) = (next, Sender, false);
            island.Accept(next);
            Wake();
        });
        Receive<ReportNow>(_ => reportNow = true);
    }

    protected override bool HasWork => island.IsBusy;

    public static Props Props(Problem problem, Settings settings, ThreadGate gate) =>
        Props(order => ColonyCatalog.Create(problem, settings, order), gate);

    public static Props Props(Func<WorkOrder, IColony> createColony, ThreadGate gate) =>
        Producer.Of(() => new Colony(createColony, gate)).WithDispatcher(ActorSettings.SearchDispatcher);

    protected override void WorkOneSlice()
    {
        if ((reportNow ? island.Finish() : island.Work(Gate.Slice(order?.Seconds))) is { } report)
        {
            coordinator.Tell(report);
        }
    }

    protected override void PreRestart(Exception reason, object message)
    {
        if (order is not null)
        {
            coordinator.Tell(new IslandFailed(order.Island, $"{reason.GetType().Name}: {reason.Message}"));
        }

        base.PreRestart(reason, message);
    }
}
