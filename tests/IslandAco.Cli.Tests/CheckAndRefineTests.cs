namespace IslandAco.Cli.Tests;

public sealed class CheckAndRefineTests : CommandTest
{
    // A square of side 10. Stop 1 closes at 15, so it must come first.
    private const string Square = """
        Square

        VEHICLE
        NUMBER CAPACITY
        2 100

        CUSTOMER
        CUST NO. XCOORD. YCOORD. DEMAND READY TIME DUE DATE SERVICE TIME
        0 0 0 0 0 1000 0
        1 0 10 1 0 15 0
        2 10 10 1 0 1000 0
        3 10 0 1 0 1000 0
        """;

    [Fact]
    public async Task Check_names_the_route_the_stop_and_the_amount()
    {
        Outcome text = (await RunOnAsync("check", "3 2 1")).Expect(4);
        Outcome json = (await RunOnAsync("check", "3 2 1", "--json")).Expect(4);

        Assert.Matches(@"Route 1 \(delay\): .* 15 time units late at stop 1\b", text.Output);
        Assert.Equal(("delay", 1, 15), (json.Json.TextAt("violations.0.cause"), json.Json.NumberAt("violations.0.route"), json.Json.NumberAt("violations.0.amount")));
    }

    [Fact]
    public async Task A_stop_left_out_is_a_warning_unless_the_plan_must_be_complete()
    {
        Assert.Contains("leaves out 1 required stop", (await RunOnAsync("check", "1 2")).Expect(0).Messages);
        (await RunOnAsync("check", "1 2", "--complete")).Expect(4);
    }

    [Fact]
    public async Task A_stop_that_does_not_exist_is_bad_input() => Assert.Contains("line 1", (await RunOnAsync("check", "1 9")).Expect(2).Messages);

    [SharedFact]
    public async Task Check_rejects_the_published_late_routes_for_R101()
    {
        Outcome run = await RunAsync("check", Repository.Shared("benchmarks/solomon/R101.txt"), Repository.Shared("cases/R101-late.sol"));

        Assert.Contains("Invalid plan", run.Expect(4).Output);
    }

    [Fact]
    public async Task Refine_untangles_a_route()
    {
        Outcome run = (await RunOnAsync("refine", "1 3 2", "--out", PathOf("better.sol"))).Expect(0);

        Assert.Contains("distance 48.28", run.Messages);
        Assert.Contains("Valid plan: 1 vehicle, distance 40,", run.Output);
        Assert.StartsWith("Route #1: 1 2 3", File.ReadAllText(PathOf("better.sol")));
    }

    [Fact]
    public async Task Refine_repairs_a_plan_that_breaks_a_rule_and_says_so()
    {
        Outcome run = (await RunOnAsync("refine", "3 2 1")).Expect(0);

        Assert.Contains("warning: ", run.Messages);
        Assert.Contains("Valid plan", run.Output);
    }

    private Task<Outcome> RunOnAsync(string command, string route, params string[] flags)
    {
        Input = $"Route #1: {route}\n";
        return RunAsync([command, Save("square.txt", Square), "-", .. flags]);
    }
}
