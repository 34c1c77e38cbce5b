using System.Text.RegularExpressions;

namespace IslandAco.Cli.Tests;

public sealed partial class UsageTests : CommandTest
{
    [Theory]
    [InlineData("solve", "FILE is missing")]
    [InlineData("slove TOWN", "'slove'")]
    [InlineData("cluster", "cluster --help")]
    [InlineData("check TOWN", "SOLUTION is missing")]
    [InlineData("check - -", "only one")]
    [InlineData("solve missing.txt", "missing.txt")]
    [InlineData("solve --tiem 5 TOWN", "no option '--tiem'")]
    [InlineData("solve TOWN other.txt", "'other.txt'")]
    [InlineData("solve TOWN --time", "--time")]
    [InlineData("solve TOWN --time 0", "--time")]
    [InlineData("solve TOWN --time NaN", "--time")]
    [InlineData("solve TOWN --time 1,5", "--time")]
    [InlineData("solve TOWN --threads -1", "--threads")]
    [InlineData("solve TOWN --iterations 1.5", "--iterations")]
    [InlineData("solve TOWN --customers 0", "--customers")]
    [InlineData("solve TOWN --objective 1", "one of")]
    [InlineData("solve TOWN --algorithm genetic", "choose from")]
    [InlineData("solve TOWN --set iaco.rho", "key=value")]
    [InlineData("solve TOWN --set iaco.roh=1", "no such setting")]
    [InlineData("solve TOWN --config missing.hocon", "missing.hocon")]
    [InlineData("solve TOWN --cluster ftp://127.0.0.1", "not an address")]
    [InlineData("node --port 70000", "--port")]
    [InlineData("node --log-format xml", "--log-format")]
    [InlineData("node --https", "needs a certificate")]
    public async Task Bad_usage_is_exit_code_2_with_its_cause_and_no_stack_trace(string line, string cause)
    {
        Input = File.ReadAllText(Town);

        Outcome run = (await RunAsync([.. line.Split(' ').Select(word => word == "TOWN" ? Town : word)])).Expect(2);

        Assert.StartsWith("error: ", run.Messages);
        Assert.Contains(cause, run.Messages);
        Assert.DoesNotContain("   at ", run.Messages);
        Assert.Empty(run.Output);
    }

    [Fact]
    public async Task A_malformed_file_is_named_with_its_line_also_in_JSON()
    {
        string path = Save("bad.txt", File.ReadAllText(Town).Replace("    2        17", "    2        x7"));

        Outcome run = (await RunAsync("solve", path, "--json")).Expect(2);

        Assert.Contains("bad.txt, line 12", run.Messages);
        Assert.Contains("line 12", run.Json.TextAt("errors.0.place"));
        Assert.Equal(2, run.Json.NumberAt("code"));
    }

    [Fact]
    public async Task No_arguments_show_the_help_and_fail() => Assert.Contains("Exit codes", (await RunAsync()).Expect(2).Output);

    [Fact]
    public async Task The_version_is_the_products() => Assert.Matches(@"^\d+\.\d+\.\d+", (await RunAsync("--version")).Expect(0).Output);

    [Theory]
    [InlineData("solve")]
    [InlineData("check")]
    [InlineData("refine")]
    [InlineData("node")]
    [InlineData("cluster show")]
    [InlineData("cluster secrets")]
    public async Task Every_flag_is_in_the_manual(string command)
    {
        string manual = File.ReadAllText(Repository.PathOf("docs/command-line.md"));

        string[] flags = [.. Flag().Matches((await RunAsync([.. command.Split(' '), "--help"])).Expect(0).Output).Select(match => match.Value)];

        Assert.NotEmpty(flags);
        Assert.Empty(flags.Except(Flag().Matches(manual).Select(match => match.Value)));
    }

    [GeneratedRegex("--[a-z][a-z-]+")]
    private static partial Regex Flag();
}
