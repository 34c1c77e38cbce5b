using System.Text;
using static IslandAco.Formats.Tests.Inputs;

namespace IslandAco.Formats.Tests.Benchmarks;

public class StandardFileTests
{
    [Theory]
    [InlineData("GEO", "0.00 1.00", 224)]
    [InlineData("GEO", "-0.30 0.00", 112)]
    [InlineData("ATT", "30 40", 32)]
    [InlineData("ATT", "10 30", 20)]
    [InlineData("CEIL_2D", "1 1", 4)]
    [InlineData("CEIL_2D", "3 4", 10)]
    public void TSPLIBs_metrics_give_its_distances(string metric, string node, double cost) =>
        Assert.Equal(cost, Check(Read($"TYPE: TSP\nDIMENSION: 2\nEDGE_WEIGHT_TYPE: {metric}\nNODE_COORD_SECTION\n1 0 0\n2 {node}\n"), [0]).Cost);

    [Theory]
    [InlineData("globe.tsp", "1 3 2 -1", "1 0")]
    [InlineData("globe.tsp", "3\n1\n2\n-1\nEOF", "0 1")]
    [InlineData("siblings.vrp", "1 2 4 3 -1", "0|1")]
    public void A_tour_is_a_cycle_that_is_cut_at_the_depot(string sample, string nodes, string routes) =>
        Assert.Equal(routes, string.Join('|', ReadPlan(Read(Sample(sample)), $"TYPE : TOUR\nTOUR_SECTION\n{nodes}\n").Routes.Select(route => string.Join(' ', route.Stops))));

    [Fact]
    public void A_tour_with_a_node_that_the_problem_lacks_is_refused() =>
        AssertRefused(() => ReadPlan(Read(Sample("globe.tsp")), "TOUR_SECTION\n1\n2\n4\n"), "unknown-stop", "in, line 4", "no node 4");

    [Fact]
    public void Cordeaus_depots_each_have_their_own_vehicles_limits_and_hours()
    {
        Problem problem = Read(Sample("cordeau.txt"));
        Solution solution = Checker.Check(problem, ReadPlan(problem, "30.00\n1 1 12.00 5 0 1 0\n2 2 21.00 12 0 2(10.00) 3(15.00) 0\n"));

        Assert.Equal(
            [(3, 10, 40, 0), (3, 10, 40, 0), (4, 12, null, 5), ((int?)4, 12.0, (double?)null, 5.0)],
            problem.Vehicles.Select(vehicle => (vehicle.Start, vehicle.Capacity[0], vehicle.MaxShiftDuration, vehicle.Shift.Open)));
        Assert.Equal((new TimeWindow(0, 30), 2, 5), (problem.Stops[0].Windows[0], problem.Stops[0].Service, problem.Stops[0].Delivery[0]));
        Assert.Equal((true, 30, 3), (solution.IsValid, solution.Cost, solution.Routes[1].Vehicle));
    }

    [Theory]
    [InlineData("cordeau.txt", "6 2 3 2", "1 2 3 2", "unsupported", 1, "type 1 is not supported")]
    [InlineData("cordeau.txt", "\n3 106", "\n9 106", "missing-row", 6, "node 3")]
    [InlineData("cordeau.txt", " 10 50", " 10", "wrong-column-count", 5, "expected 11 values")]
    [InlineData("sartori.txt", "SIZE: 5", "SIZE: 7", "missing-row", 4, "NODES has 5 rows")]
    [InlineData("sartori.txt", "6 3 2 2 0", "6 3 2 2", "wrong-matrix-size", 13, "this has 24")]
    [InlineData("siblings.vrp", "2 -4 0", "2 -5 0", "broken-shipment", 13, "opposite demand")]
    public void An_error_names_its_line_and_cause(string sample, string piece, string replacement, string code, int line, string words) =>
        AssertRefused(() => Read(Sample(sample, piece, replacement)), code, $"in, line {line}", words);

    [Fact]
    public void Sartori_and_Buriols_files_have_road_minutes_and_put_the_fleet_first()
    {
        Problem problem = Read(Sample("sartori.txt"));

        Assert.Equal((Objective.Vehicles, new Point(8.01, 50.02)), (problem.Objective, problem.Places[4]));
        Assert.Equal(2 + 2 + 3 + 2 + 6, Check(problem, [0, 2, 1, 3]).Cost);
        Assert.Contains(Check(problem, [0, 1, 2, 3]).Violations, violation => violation is { Cause: "load", Amount: 2 });
    }

    [Fact]
    public void In_a_PDPTW_file_the_last_columns_name_siblings()
    {
        Problem problem = Read(Sample("siblings.vrp"));

        Assert.Equal((1, 0, 4), (problem.Shipments.Single().Pickup, problem.Shipments[0].Delivery, problem.Shipments[0].Amount[0]));
        Assert.Equal((true, 24), (Check(problem, [1, 0]).IsValid, Check(problem, [1, 0]).Cost));
    }

    [Fact]
    public void Linehauls_are_delivered_and_backhauls_are_picked_up()
    {
        Stop stop = Read("TYPE: VRPSPD\nDIMENSION: 2\nCAPACITY: 9\nNODE_COORD_SECTION\n1 0 0\n2 3 4\nLINEHAUL_SECTION\n1 0\n2 4\nBACKHAUL_SECTION\n1 0\n2 6\n").Stops[0];

        Assert.Equal((4, 6), (stop.Delivery[0], stop.Pickup[0]));
    }

    [Fact]
    public void A_capacity_without_demands_draws_a_warning() =>
        Assert.Contains("limits nothing", Assert.Single(WarningsOf("DIMENSION: 2\nCAPACITY: 9\nNODE_COORD_SECTION\n1 0 0\n2 3 4\n")));

    [Fact]
    public void Solomons_layout_is_read_under_any_headings() =>
        Assert.Equal(10, Check(Read("small\nVehicle\nHow many, and how large\n1 5\nCustomer\nid x y load from until stay\n0 0 0 0 0 50 0\n1 3 4 1 0 50 0\n"), [0]).Cost);

    [Theory]
    [InlineData("TYPE: VRP\nCOMMENT: best 20.80", "10 0", 1)]
    [InlineData("TYPE: VRP", "10.4 0", 1)]
    [InlineData("TYPE: TSP", "10.4 0", 0)]
    [InlineData("TYPE: VRP\nCOMMENT: Optimal value: 20, made by v1.2", "10 0", 0)]
    public void Decimals_in_a_file_suggest_that_it_is_not_rounded(string keys, string node, int warnings)
    {
        string text = $"{keys}\nDIMENSION: 2\nNODE_COORD_SECTION\n1 0 0\n2 {node}\n";

        Assert.Equal(warnings, WarningsOf(text).Count(warning => warning.Contains("--rounding none")));
        Assert.Equal(Rounding.Round, Read(text).Rounding);
        Read(text, new ReadOptions { Rounding = Rounding.Round, Warn = Assert.Fail });
    }

    [Theory]
    [InlineData("20.88", "--rounding none")]
    [InlineData("20.80", "--rounding dimacs")]
    [InlineData("22", "--rounding ceil")]
    [InlineData("20", null)]
    [InlineData("35", null)]
    public void A_plans_stated_cost_may_suggest_another_rounding(string cost, string? advice)
    {
        Problem problem = Read("DIMENSION: 2\nNODE_COORD_SECTION\n1 0 0\n2 10 3\n");
        List<string> warnings = [];

        PlanFile.ReadAndCompare(problem, Encoding.UTF8.GetBytes($"Route #1: 1\nCost {cost}\n"), "in", warnings.Add);

        Assert.Equal(advice, warnings.SingleOrDefault()?.Split("; ")[1].Split(" gives")[0]);
    }

    [Fact]
    public void A_comment_does_not_make_a_file_JSON()
    {
        AssertRefused(() => Read("// two customers\n2 1\n0 0\n"), "unknown-format", "in", "Solomon");
        Assert.NotEmpty(Read($"// a request\n/* of ours */ {Sample("request.json")}").Stops);
    }
}
