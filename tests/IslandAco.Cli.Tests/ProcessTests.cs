using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text.Json;

namespace IslandAco.Cli.Tests;

/// <summary>What only a real process shows: signals, the log, and the choice of instructions.</summary>
public sealed class ProcessTests : CommandTest
{
    private const int Terminate = 15;

    private readonly CancellationToken patience = new CancellationTokenSource(TimeSpan.FromMinutes(3)).Token;

    [UnixFact]
    public async Task A_signal_ends_a_solve_with_its_best_plan()
    {
        using var solve = new Child(["solve", Town, "--time", "600", "--threads", "1", "--json"]);
        await ReadUntilAsync(solve, "vehicles, distance");

        Assert.Equal(0, Kill(solve.Process.Id, Terminate));

        Assert.True(JsonElement.Parse(await OutputOfAsync(solve)).NumberAt("summary.routes") > 0);
    }

    [UnixFact]
    public async Task A_node_logs_JSON_on_request_and_exits_cleanly_on_a_signal()
    {
        using var node = new Child(["node", "--port", "0", "--http-port", "0", "--log-format", "json"]);
        JsonElement entry = JsonElement.Parse(await ReadUntilAsync(node, "serves HTTP"));
        (await SolveBrieflyAsync("--cluster", entry.TextAt("State.Url"))).Expect(0);

        Assert.Equal(0, Kill(node.Process.Id, Terminate));

        string[] log = (await node.Process.StandardError.ReadToEndAsync(patience)).Split('\n', StringSplitOptions.RemoveEmptyEntries);
        Assert.NotEmpty(log);
        Assert.All(log, line => Assert.Equal("IslandAco.Node", JsonElement.Parse(line).TextAt("Category")));
        Assert.Empty(await OutputOfAsync(node));
    }

    [Fact]
    public async Task The_plan_is_the_same_without_vector_instructions_and_in_another_locale()
    {
        string[] command = ["solve", Town, "--iterations", "200", "--islands", "3", "--algorithm", "focused,focused,iaco", "--json", "--quiet"];
        using var scalar = new Child(command, ("DOTNET_EnableHWIntrinsic", "0"), ("LC_ALL", "da_DK.UTF-8"));

        Assert.Equal((await RunAsync(command)).Json.TextAt("routes"), JsonElement.Parse(await OutputOfAsync(scalar)).TextAt("routes"));
    }

    [DllImport("libc", EntryPoint = "kill")]
    private static extern int Kill(int process, int signal);

    private async Task<string> ReadUntilAsync(Child child, string text)
    {
        string? line;
        do
        {
            line = await child.Process.StandardError.ReadLineAsync(patience);
            Assert.NotNull(line);
        }
        while (!line.Contains(text));
        return line;
    }

    private async Task<string> OutputOfAsync(Child child)
    {
        string output = await child.Process.StandardOutput.ReadToEndAsync(patience);
        await child.Process.WaitForExitAsync(patience);
        Assert.Equal(0, child.Process.ExitCode);
        return output;
    }

    private sealed class UnixFactAttribute : FactAttribute
    {
        public UnixFactAttribute() => Skip = Repository.SkipUnless(!OperatingSystem.IsWindows(), "Needs POSIX signals.");
    }

    private sealed class Child : IDisposable
    {
        public Child(string[] args, params (string Name, string Value)[] variables)
        {
            Process.StartInfo = new("dotnet", [typeof(App).Assembly.Location, .. args]) { RedirectStandardOutput = true, RedirectStandardError = true };
            Array.ForEach(variables, variable => Process.StartInfo.Environment[variable.Name] = variable.Value);
            Process.Start();
        }

        public Process Process { get; } = new();

        public void Dispose()
        {
            Process.Kill();
            Process.Dispose();
        }
    }
}
