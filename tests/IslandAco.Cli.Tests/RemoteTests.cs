using System.Text.RegularExpressions;
using IslandAco.Server.Tests;

namespace IslandAco.Cli.Tests;

/// <summary>The commands that speak to a node, against one in this process.</summary>
public sealed partial class RemoteTests(TestNode node) : CommandTest, IClassFixture<TestNode>
{
    private readonly TestServer server = node.Server;

    [Fact]
    public async Task A_solve_on_a_cluster_prints_what_a_local_one_does()
    {
        string[] flags = ["--seed", "3", "--rounding", "dimacs", "--algorithm", "iaco", "--set", "iaco.beta=4", "--json"];

        Outcome local = await SolveBrieflyAsync(flags);
        Outcome remote = (await SolveBrieflyAsync([.. flags, "--cluster", server.Url])).Expect(0);

        Assert.All(["routes", "rounding", "search.ants", "search.islands"], path => Assert.Equal(local.Json.TextAt(path), remote.Json.TextAt(path)));
    }

    [Fact]
    public async Task A_solve_rides_out_the_loss_of_its_node_and_an_interrupt_brings_the_plan()
    {
        TestServer doomed = await node.ServeAsync();
        Task lost = Task.CompletedTask;
        On("vehicles, distance", () => lost = doomed.DisposeAsync().AsTask());
        On("Trying the other nodes", Interrupt.Cancel);

        Outcome run = await RunAsync("solve", Town, "--time", "3600", "--cluster", $"{doomed.Url},{server.Url}");

        await lost;
        Assert.Contains("Valid plan", run.Expect(0).Output);
        Assert.Equal("cancelled", (await server.SendAsync($"GET /jobs/{JobId().Match(run.Messages).Groups[1]}")).Json.TextAt("state"));
    }

    [Fact]
    public async Task A_node_that_has_stopped_is_exit_code_3()
    {
        TestServer stopped = await node.ServeAsync();
        await stopped.DisposeAsync();

        Assert.Contains("cannot be reached", (await RunAsync("cluster", "show", "--url", stopped.Url)).Expect(3).Messages);
    }

    [Fact]
    public async Task A_refusal_by_the_cluster_is_passed_on() =>
        Assert.Contains("job-seconds", (await RunAsync("solve", Town, "--time", "9000", "--cluster", server.Url)).Expect(2).Messages);

    [Fact]
    public async Task The_monitoring_commands_show_members_jobs_islands_and_events()
    {
        await server.PostAsync("id=seen&time=3600");
        await server.FirstPlanOfAsync("seen");

        Assert.Matches(@"127\.0\.0\.1:\d+ +up +yes +1 +1", await ClusterAsync("show"));
        Assert.Matches(@"seen +running +Town +80", await ClusterAsync("jobs"));
        Assert.Matches(@"seen +0 +127\.0\.0\.1:\d+ +focused +(VEI|TIME) +\d+", await ClusterAsync("islands"));
        Assert.Equal("up", (await RunAsync("cluster", "show", "--json", "--url", server.Url)).Json.TextAt("members.0.status"));
        await server.SendAsync("DELETE /jobs/seen");
        On("seen", Interrupt.Cancel);
        Assert.Matches(@"Z +job +.*seen", await ClusterAsync("tail"));

        async Task<string> ClusterAsync(string command) => (await RunAsync("cluster", command, "--url", server.Url)).Expect(0).Output;
    }

    [Fact]
    public async Task Removing_a_stranger_is_bad_input() =>
        Assert.Contains("not a member", (await RunAsync("cluster", "down", "127.0.0.1:1", "--url", server.Url)).Expect(2).Messages);

    [Fact]
    public async Task One_folder_of_secrets_gives_HTTPS_and_the_token_and_another_does_not()
    {
        (string ours, string theirs) = (PathOf("ours"), PathOf("theirs"));
        (await RunAsync("cluster", "secrets", ours)).Expect(0);
        (await RunAsync("cluster", "secrets", theirs)).Expect(0);
        TestServer secure = await node.ServeAsync($"node.secrets={ours}", "node.https=on");
        Assert.StartsWith("https:", secure.Url);

        (await SolveBrieflyAsync("--cluster", secure.Url, "--secrets", ours)).Expect(0);
        (await RunAsync("cluster", "show", "--url", secure.Url, "--secrets", theirs)).Expect(3);

        File.Copy(Path.Combine(ours, "ca.crt"), Path.Combine(theirs, "ca.crt"), overwrite: true);
        Assert.Contains("token is missing or wrong", (await RunAsync("cluster", "show", "--url", secure.Url, "--secrets", theirs)).Expect(2).Messages);
    }

    [GeneratedRegex(@"Job (\w+) is")]
    private static partial Regex JobId();
}
