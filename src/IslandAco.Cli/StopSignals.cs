using System.Diagnostics;
using System.Runtime.InteropServices;

namespace IslandAco.Cli;

/// <summary>The first Ctrl-C or SIGTERM asks the command to finish with what it has; a later one ends the process.</summary>
internal sealed class StopSignals : IDisposable
{
    // Launchers pass on a signal that the process has already had from its terminal.
    private static readonly TimeSpan Echo = TimeSpan.FromSeconds(1);

    private readonly CancellationTokenSource stop = new();
    private readonly Stopwatch sinceFirst = new();
    private readonly PosixSignalRegistration[] registrations;

    public StopSignals() =>
        registrations = [PosixSignalRegistration.Create(PosixSignal.SIGINT, Handle), PosixSignalRegistration.Create(PosixSignal.SIGTERM, Handle)];

    public CancellationToken Token => stop.Token;

    public void Dispose() => Array.ForEach(registrations, registration => registration.Dispose());

    private void Handle(PosixSignalContext signal)
    {
        signal.Cancel = sinceFirst.Elapsed < Echo;
        sinceFirst.Start();
        _ = stop.CancelAsync();
    }
}
