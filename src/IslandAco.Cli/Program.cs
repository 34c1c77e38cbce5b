using System.Globalization;
using IslandAco.Cli;
using IslandAco.Solving;

// The runtime has so far worked on one thread, so its processor time is the time gone since the process began.
var clock = new RunClock(Math.Min(0.25, Environment.CpuUsage.TotalTime.TotalSeconds));
CultureInfo.DefaultThreadCurrentCulture = CultureInfo.DefaultThreadCurrentUICulture = CultureInfo.InvariantCulture;
using var signals = new StopSignals();
return await App.RunAsync(args, Terminal.OfProcess(), clock, signals.Token);

/// <summary>Declared so that ASP.NET Core's generator does not make it public.</summary>
internal sealed partial class Program;
