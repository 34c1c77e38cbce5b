using Akka.Configuration;
using Akka.TestKit.Xunit2;
using IslandAco.Actors;
using IslandAco.Cooperation;

namespace IslandAco.Tests.Actors;

/// <summary>An actor system with our dispatcher, and patience enough for a loaded machine.</summary>
public abstract class ActorTest() : TestKit(
    ConfigurationFactory.ParseString("akka { loglevel = OFF, stdout-loglevel = OFF, test.single-expect-default = 60s }").WithFallback(ActorSettings.Config))
{
    internal static WorkOrder Order(int island, long? ants = null) => new() { Island = island, Serial = 1, Algorithm = "test", Seed = 1, Ants = ants };
}
