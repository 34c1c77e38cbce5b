using Akka.Actor;
using Akka.Event;
using Microsoft.Extensions.Logging;
using LogLevel = Microsoft.Extensions.Logging.LogLevel;

namespace IslandAco.Actors;

/// <summary>Passes an actor system's log on to an <see cref="ILogger"/>.</summary>
internal sealed partial class LogForwarder(ILogger logger) : UntypedActor
{
    protected override void OnReceive(object message)
    {
        if (message is not LogEvent entry)
        {
            Unhandled(message);
            return;
        }

        LogLevel level = entry switch { Error => LogLevel.Error, Warning => LogLevel.Warning, Info => LogLevel.Information, _ => LogLevel.Debug };
        Write(logger, level, entry.Cause, entry.LogSource, entry.Message);
    }

    [LoggerMessage(Message = "{Source}: {Text}")]
    private static partial void Write(ILogger logger, LogLevel level, Exception? cause, string source, object text);
}
