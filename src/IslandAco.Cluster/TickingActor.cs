using System.Diagnostics;
using Akka.Actor;
using Akka.Event;

namespace IslandAco.Cluster;

/// <summary>An actor with a clock and a regular tick, which drops a message that cannot be decoded and carries on.</summary>
internal abstract class TickingActor(TimeSpan interval) : UntypedActor, IWithTimers
{
    private readonly Stopwatch clock = Stopwatch.StartNew();

    /// <summary>Set by Akka before the actor starts.</summary>
    public ITimerScheduler Timers { get; set; } = null!;

    /// <summary>Seconds since the actor was made.</summary>
    protected double Now => clock.Elapsed.TotalSeconds;

    protected override void PreStart() => Timers.StartPeriodicTimer(nameof(Beat), Beat.Instance, interval);

    protected sealed override void OnReceive(object message)
    {
        try
        {
            if (message is Beat)
            {
                Tick();
            }
            else
            {
                Handle(message);
            }
        }
        catch (InvalidDataException error)
        {
            Context.GetLogger().Warning("A damaged message was dropped. {0}", error.Message);
        }
    }

    protected abstract void Handle(object message);

    protected abstract void Tick();

    private sealed class Beat : IDeadLetterSuppression
    {
        public static Beat Instance { get; } = new();
    }
}
