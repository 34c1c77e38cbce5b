using IslandAco.Formats.Tables;
using static IslandAco.Formats.Tests.Inputs;

namespace IslandAco.Formats.Tests.Benchmarks;

public class TextFormatTests
{
    [Fact]
    public void Solomon_gives_stops_a_uniform_fleet_and_its_conventions()
    {
        Problem problem = Read(Sample("solomon.txt"));

        Assert.Equal(("SQUARE", Objective.Vehicles, Rounding.None), (problem.Name, problem.Objective, problem.Rounding));
        Assert.Equal([new Point(0, 0), new Point(3, 0), new Point(3, 4), new Point(0, 4)], problem.Places);
        Assert.Equal(
            [("1", 4, new TimeWindow(5, 20), 1.5), ("2", 5, new TimeWindow(0, 30), 2), ("3", 6.0, new TimeWindow(10, 40), 0.0)],
            problem.Stops.Select(stop => (stop.Id, stop.Delivery.Single(), stop.Windows.Single(), stop.Service)));
        Assert.Equal([("1", 10, new TimeWindow(0, 100)), ("2", 10.0, new TimeWindow(0, 100))], problem.Vehicles.Select(v => (v.Id, v.Capacity.Single(), v.Shift)));
    }

    [Fact]
    public void Solomon_numbered_from_one_still_calls_the_first_customer_1() =>
        Assert.Equal("1", Read("NUMBER CAPACITY\n1 5\n1 0 0 0 0 9 0\n2 1 1 1 0 9 0\n").Stops.Single().Id);

    [Theory]
    [InlineData(Rounding.None, 6.3246)]
    [InlineData(Rounding.Dimacs, 6.2)]
    [InlineData(Rounding.Round, 6)]
    [InlineData(Rounding.Round3, 6.324)]
    public void The_chosen_rounding_applies_to_each_trip(Rounding rounding, double cost) =>
        Assert.Equal(cost, Check(Read("NUMBER CAPACITY\n1 5\n0 0 0 0 0 99 0\n1 1 3 1 0 99 0\n", new() { Rounding = rounding }), [0]).Cost, 4);

    [Fact]
    public void Fractional_demands_fill_a_vehicle_exactly()
    {
        Solution solution = Check(Read("NUMBER CAPACITY\n1 0.3\n0 0 0 0 0 99 0\n1 1 1 0.1 0 99 0\n2 2 0 0.2 0 99 0\n"), [0, 1]);

        Assert.Equal((true, 4.83), (solution.IsValid, Math.Round(solution.Cost, 2)));
    }

    [Fact]
    public void The_first_customers_make_the_small_versions()
    {
        Problem problem = Read(Sample("solomon.txt"), new() { Customers = 2, Table = new TableOptions { Fleet = 5 } });

        Assert.Equal(("SQUARE.2", 2, 3, 5), (problem.Name, problem.Stops.Count, problem.Places.Count, problem.Vehicles.Count));
        AssertRefused(() => Read(Sample("solomon.txt"), new() { Customers = 4 }), "out-of-range", "in", "first 4 customers of 3");
        AssertRefused(() => Read(Sample("li-lim.txt"), new() { Customers = 2 }), "unsupported", "in", "shipments");
    }

    [Fact]
    public void Options_that_would_have_no_effect_are_refused()
    {
        AssertRefused(() => Read(Sample("solomon.txt"), new() { Table = new TableOptions { Speed = 20 } }), "bad-option", "in", "only --fleet");
        AssertRefused(() => Read(Sample("fleet.vrp"), new() { Table = new TableOptions { Fleet = 3 } }), "bad-option", "in", "all alike");
        AssertRefused(() => Read(Sample("request.json"), new() { Table = new TableOptions { Fleet = 3 } }), "bad-option", "in", "its own vehicles");
    }

    [Fact]
    public void Li_Lim_pairs_each_pickup_with_its_delivery_whichever_comes_first()
    {
        Problem problem = Read(Sample("li-lim.txt"));

        Assert.Equal([(1, 0, 4), (2, 3, 6.0)], problem.Shipments.Select(shipment => (shipment.Pickup, shipment.Delivery, shipment.Amount.Single())));
        Assert.All(problem.Stops, stop => Assert.Empty(stop.Delivery));
    }

    [Theory]
    [InlineData(Objective.Distance, 9.5)]
    [InlineData(Objective.Duration, 17)]
    public void A_tour_with_windows_has_its_travel_cost_and_its_makespan_from_time_zero(Objective objective, double cost) =>
        Assert.Equal(cost, Check(Read(Sample("tsptw.txt"), new() { Objective = objective }), [0, 1]).Cost);

    [Theory]
    [InlineData("solomon.txt", "1.5", "1,5", "not-a-number", 11, "decimals take a point")]
    [InlineData("solomon.txt", "1.5", "NaN", "not-a-number", 11, "'NaN'")]
    [InlineData("solomon.txt", "1.5", "1e999", "out-of-range", 11, "too large")]
    [InlineData("solomon.txt", "1.5", "", "wrong-column-count", 11, "expected 7 values")]
    [InlineData("solomon.txt", "1.5", "-1", "negative-value", 11, "service time")]
    [InlineData("solomon.txt", " 6 ", "-6 ", "negative-value", 13, "demand")]
    [InlineData("solomon.txt", " 40 ", " 9 ", "reversed-window", 13, "closes (9) before it opens (10)")]
    [InlineData("solomon.txt", "\n    3 ", "\n    1 ", "duplicate-id", 13, "already on line 11")]
    [InlineData("solomon.txt", "  2          10", "2.5 10", "out-of-range", 5, "number of vehicles")]
    [InlineData("solomon.txt", "  2          10", "100001 10", "out-of-range", 5, "to 100000")]
    [InlineData("solomon.txt", "0         0          0          0", "0 0 1 0", "missing-depot", 10, "depot")]
    [InlineData("li-lim.txt", "\t2\t0\n", "\t9\t0\n", "broken-shipment", 3, "no task 9")]
    [InlineData("li-lim.txt", "\t2\t0\n", "\t0\t0\n", "broken-shipment", 3, "either")]
    [InlineData("li-lim.txt", "-6", "-5", "broken-shipment", 5, "opposite demand")]
    [InlineData("tsptw.txt", "7 0 4", "7 0", "wrong-matrix-size", 5, "missing or spare")]
    [InlineData("tsptw.txt", "7 0 4", "7 0 -4", "negative-value", 3, "matrix")]
    [InlineData("tsptw.txt", "0 30\n", "", "truncated-file", 7, "window of node 2")]
    [InlineData("tsptw.txt", "0 30\n", "0 30\n0 40\n", "unexpected-line", 8, "nothing should follow")]
    [InlineData("tsptw.txt", "3\n0 2.5", "10001\n0 2.5", "out-of-range", 1, "to 10000")]
    public void An_error_names_its_line_and_cause(string sample, string piece, string replacement, string code, int line, string words) =>
        AssertRefused(() => Read(Sample(sample, piece, replacement)), code, $"in, line {line}", words);

    [Theory]
    [InlineData("solomon.txt", "100          0", "100 5", "in, line 10: the depot's service time is not counted")]
    [InlineData("li-lim.txt", "2\t10\t1", "2\t10\t3", "in, line 1: the speed is not used; in this format travel time equals distance")]
    public void A_value_that_is_not_used_draws_a_warning(string sample, string piece, string replacement, string warning) =>
        Assert.Equal([warning], WarningsOf(Sample(sample, piece, replacement)));
}
