using Akka.Actor;

namespace IslandAco.Actors;

/// <summary>Makes props from a plain delegate. Akka's own way compiles an expression tree, which slows every start.</summary>
internal static class Producer
{
    public static Props Of<TActor>(Func<TActor> create)
        where TActor : ActorBase => Props.CreateBy(new FromDelegate<TActor>(create));

    private sealed class FromDelegate<TActor>(Func<TActor> create) : IIndirectActorProducer
        where TActor : ActorBase
    {
        public Type ActorType => typeof(TActor);

        public ActorBase Produce() => create();

        public void Release(ActorBase actor)
        {
            // The actors own nothing that outlives PostStop.
        }
    }
}
