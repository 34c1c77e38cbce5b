using Akka.Configuration;

namespace IslandAco.Actors;

/// <summary>What our actors need of any actor system that hosts them.</summary>
internal static class ActorSettings
{
    /// <summary>Gives each searching actor a thread of its own, so that timers and heartbeats never wait behind a search.</summary>
    public const string SearchDispatcher = "search-dispatcher";

    public static Config Config { get; } = ConfigurationFactory.ParseString($$"""{{SearchDispatcher}} { type = PinnedDispatcher, throughput = 1 }""");
}
