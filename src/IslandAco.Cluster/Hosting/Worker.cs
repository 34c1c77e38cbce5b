using Akka.Actor;
using IslandAco.Cluster.Wire;

namespace IslandAco.Cluster.Hosting;

/// <summary>A colony or the refiner, with what its host needs in order to answer repeated work without doing it twice.</summary>
internal sealed class Worker(IActorRef actor, long seat = 0)
{
    public IActorRef Actor { get; } = actor;

    public long Seat { get; } = seat;

    /// <summary>Of the newest work that it was given.</summary>
    public long Serial { get; set; } = -1;

    /// <summary>Its last answer since then.</summary>
    public Outcome? Answer { get; set; }
}
