using System.Collections.Concurrent;
using System.Text;
using Microsoft.Extensions.Logging;

namespace IslandAco.Tests;

public sealed class SolverTests
{
    private static readonly Problem Town = ProblemFile.Read(Repository.PathOf("examples/town.txt"), new ReadOptions { Customers = 30 });
    private static readonly SolverOptions Brief = new() { Iterations = 100, Islands = 2 };
    private static readonly SolverOptions Endless = new() { TimeLimit = TimeSpan.FromHours(1), Threads = 1 };

    [Fact]
    public async Task A_solution_serves_every_stop_and_costs_what_the_checker_says()
    {
        Solution solution = await new Solver(Brief).SolveAsync(Town);

        Assert.Equal(Enumerable.Range(0, 30), solution.Plan.Routes.SelectMany(route => route.Stops).Order());
        Solution check = Checker.Check(Town, solution.Plan);
        Assert.Equal((true, check.Cost), (check.IsValid, solution.Cost));
    }

    [Theory]
    [ClassData(typeof(EmptyProblems))]
    public async Task An_empty_problem_gives_an_empty_plan_or_a_clear_error(string input, string expected)
    {
        try
        {
            Solution solution = await new Solver(Brief).SolveAsync(ProblemFile.Read(new MemoryStream(Encoding.UTF8.GetBytes(input)), "input"));
            Assert.Equal(expected, EmptyProblems.Outcome(solution.Routes.Count, solution.Unassigned.Count, solution.Cost));
        }
        catch (InputException error)
        {
            Assert.Equal(expected, error.Errors[0].Code);
        }
    }

    [Theory]
    [InlineData("focused")]
    [InlineData("iaco,racs,macs")]
    public async Task A_seed_and_an_iteration_budget_give_the_same_routes_on_any_number_of_threads(string algorithms)
    {
        var circle = new Problem
        {
            Places = [new Point(0, 0), .. Enumerable.Range(0, 8).Select(i => new Point(10 * double.CosPi(i / 4.0), 10 * double.SinPi(i / 4.0)))],
            Stops = [.. Enumerable.Range(1, 8).Select(place => new Stop { Id = $"{place}", Place = place })],
            Vehicles = [new Vehicle { Id = "van", Start = 0, End = 0 }],
        };
        var options = new SolverOptions { Islands = 4, Seed = 7, Iterations = 300, Algorithms = algorithms.Split(',') };
        foreach (Problem problem in new[] { circle, Town })
        {
            Solution onOne = await new Solver(options with { Threads = 1 }).SolveAsync(problem);
            Solution onFour = await new Solver(options with { Threads = 4 }).SolveAsync(problem);

            Assert.Empty(onOne.Unassigned);
            Assert.Equal(RoutesOf(onOne), RoutesOf(onFour));
        }
    }

    [Fact]
    public async Task One_solver_serves_several_calls_at_once()
    {
        var solver = new Solver(Brief);

        Solution[] solutions = await Task.WhenAll(Enumerable.Range(0, 3).Select(_ => solver.SolveAsync(Town)));

        Assert.All(solutions, solution => Assert.Equal(RoutesOf(solutions[0]), RoutesOf(solution)));
    }

    [Fact]
    public async Task Cancellation_returns_a_plan_no_worse_than_the_last_reported()
    {
        using var stop = new CancellationTokenSource();
        SolverProgress? last = null;
        var progress = new Listener(report =>
        {
            last = report;
            stop.Cancel();
        });

        Solution solution = await new Solver(Endless).SolveAsync(Town, progress, stop.Token);

        Assert.Equal((last?.Vehicles, last?.Cost, last?.Served), (solution.Routes.Count, solution.Cost, 30 - solution.Unassigned.Count));
    }

    [Fact]
    public async Task A_token_that_is_already_cancelled_still_gives_a_valid_plan() =>
        Assert.True((await new Solver(Endless).SolveAsync(Town, cancellationToken: new CancellationToken(canceled: true))).IsValid);

    [Fact]
    public async Task A_time_limit_ends_the_search() =>
        Assert.True((await new Solver(new SolverOptions { TimeLimit = TimeSpan.FromMilliseconds(200) }).SolveAsync(Town)).IsValid);

    [Fact]
    public async Task What_the_progress_callback_throws_reaches_the_caller() =>
        await Assert.ThrowsAsync<DivideByZeroException>(() => new Solver(Endless).SolveAsync(Town, new Listener(_ => throw new DivideByZeroException())));

    [Fact]
    public async Task A_starting_plan_is_never_made_worse()
    {
        Solution good = await new Solver(Brief with { Iterations = 1000 }).SolveAsync(Town);

        Solution again = await new Solver(Brief with { Iterations = 1, Seed = 2 }).SolveAsync(Town with { StartingPlan = good.Plan });

        Assert.True((again.Routes.Count, again.Cost).CompareTo((good.Routes.Count, good.Cost + 1e-9)) <= 0);
    }

    [Fact]
    public async Task A_broken_starting_plan_is_repaired_and_the_logger_hears_of_it()
    {
        var log = new WarningLog();
        Problem problem = Town with { StartingPlan = new Plan([new PlannedRoute(0, [.. Enumerable.Range(0, 30)])]) };

        Solution solution = await new Solver(Brief with { Logger = log }).SolveAsync(problem);

        Assert.Empty(solution.Unassigned);
        Assert.NotEmpty(solution.Warnings);
        Assert.Equal(solution.Warnings, log.Lines);
    }

    [Fact]
    public async Task Refining_untangles_a_crossed_route()
    {
        var square = new Problem
        {
            Places = [new Point(0, 0), new Point(0, 1), new Point(1, 1), new Point(1, 0)],
            Stops = [.. Enumerable.Range(1, 3).Select(place => new Stop { Id = $"{place}", Place = place })],
            Vehicles = [new Vehicle { Id = "van", Start = 0, End = 0 }],
        };

        Assert.Equal(4, (await new Solver().RefineAsync(square, new Plan([new PlannedRoute(0, [1, 0, 2])]))).Distance, 9);
    }

    [Fact]
    public async Task A_malformed_problem_is_refused() =>
        await Assert.ThrowsAsync<InputException>(() => new Solver(Brief).SolveAsync(Town with { Stops = [new Stop { Id = "lost", Place = 999 }] }));

    [Fact]
    public async Task An_algorithm_refuses_a_rule_that_it_cannot_keep()
    {
        Problem problem = Town with { Vehicles = [Town.Vehicles[0] with { Breaks = [new DriverBreak { Id = "lunch", Duration = 30 }] }] };

        var error = await Assert.ThrowsAsync<InputException>(() => new Solver(Brief with { Algorithms = ["iaco"] }).SolveAsync(problem));

        Assert.Equal("unsupported", error.Errors[0].Code);
    }

    [Fact]
    public void A_bad_option_is_refused_at_once_and_named()
    {
        AssertRefused(new() { Threads = 0 }, "Threads");
        AssertRefused(new() { TimeLimit = TimeSpan.FromSeconds(-1) }, "TimeLimit");
        AssertRefused(new() { Algorithms = [] }, "Algorithms");
        AssertRefused(new() { Algorithms = ["genetic"] }, "genetic");
        AssertRefused(new() { Settings = new Dictionary<string, string> { ["iaco.rho"] = "7" } }, "iaco.rho");
        AssertRefused(new() { Settings = new Dictionary<string, string> { ["iaco.roh"] = "0.5" } }, "iaco.roh");
        AssertRefused(new() { ConfigFile = "missing.hocon" }, "missing.hocon");

        static void AssertRefused(SolverOptions options, string name) => Assert.Contains(name, Assert.Throws<InputException>(() => new Solver(options)).Message);
    }

    private static string[] RoutesOf(Solution solution) => [.. solution.Plan.Routes.Select(route => $"{route.Vehicle}: {string.Join(' ', route.Stops)}")];

    // Progress<T> would post to another thread, and so arrive after the result.
    private sealed class Listener(Action<SolverProgress> hear) : IProgress<SolverProgress>
    {
        public void Report(SolverProgress value) => hear(value);
    }

    private sealed class WarningLog : ILogger
    {
        public ConcurrentQueue<string> Lines { get; } = new();

        public IDisposable? BeginScope<TState>(TState state)
            where TState : notnull => null;

        public bool IsEnabled(LogLevel logLevel) => logLevel >= LogLevel.Warning;

        public void Log<TState>(LogLevel logLevel, EventId eventId, TState state, Exception? exception, Func<TState, Exception?, string> formatter) =>
            Lines.Enqueue(formatter(state, exception));
    }
}
