using System.Text;
using System.Text.Json;
using IslandAco.Solving;

namespace IslandAco.Cli.Tests;

/// <summary>Runs the command in this process, with a folder of its own for files.</summary>
public abstract class CommandTest : IDisposable
{
    private readonly TempFolder folder = new();
    private Action<string>? onMessage;

    protected static string Town { get; } = Repository.PathOf("examples/town.txt");

    /// <summary>Standard input.</summary>
    protected string Input { get; set; } = "";

    /// <summary>Whether standard error is a screen.</summary>
    protected bool OnScreen { get; set; }

    /// <summary>Stands for Ctrl-C.</summary>
    protected CancellationTokenSource Interrupt { get; } = new();

    public void Dispose()
    {
        folder.Dispose();
        Interrupt.Dispose();
        GC.SuppressFinalize(this);
    }

    protected string PathOf(string name) => folder.PathOf(name);

    protected string Save(string name, string content)
    {
        File.WriteAllText(PathOf(name), content);
        return PathOf(name);
    }

    /// <summary>Acts once, as soon as the command writes this to either stream.</summary>
    protected void On(string text, Action act)
    {
        Action? due = act;
        onMessage += message => (message.Contains(text) ? Interlocked.Exchange(ref due, null) : null)?.Invoke();
    }

    protected async Task<Outcome> RunAsync(params string[] args)
    {
        using var output = new TappedStream(onMessage);
        using var error = new TappedStream(onMessage);
        var terminal = new Terminal(new MemoryStream(Encoding.UTF8.GetBytes(Input)), output, error, OnScreen);
        int code = await App.RunAsync(args, terminal, new RunClock(), Interrupt.Token).WaitAsync(TimeSpan.FromMinutes(3));
        return new Outcome(code, Encoding.UTF8.GetString(output.ToArray()), Encoding.UTF8.GetString(error.ToArray()));
    }

    /// <summary>A short and repeatable solve of the town's first 20 stops.</summary>
    protected Task<Outcome> SolveBrieflyAsync(params string[] flags) => RunAsync(["solve", Town, "--customers", "20", "--iterations", "50", .. flags]);

    protected sealed record Outcome(int Code, string Output, string Messages)
    {
        public JsonElement Json => JsonElement.Parse(Output);

        public Outcome Expect(int code)
        {
            Assert.True(code == Code, $"Exit code {Code}, not {code}:\n{Messages}\n{Output}");
            return this;
        }
    }

    private sealed class TappedStream(Action<string>? hear) : MemoryStream
    {
        public override void Write(ReadOnlySpan<byte> buffer)
        {
            base.Write(buffer);
            hear?.Invoke(Encoding.UTF8.GetString(buffer));
        }
    }
}
