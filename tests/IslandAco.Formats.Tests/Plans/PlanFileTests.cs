using System.Text;
using static IslandAco.Formats.Tests.Inputs;

namespace IslandAco.Formats.Tests.Plans;

public class PlanFileTests
{
    private static readonly Problem Square = Read(Sample("solomon.txt"));

    [Theory]
    [InlineData("Route #1: 1 2\nRoute #2: 3\nCost 20")]
    [InlineData("Route #1:\r\nRoute #2:\t1 2 \r\nRoute #7: 3\r\nCost: 20\r\nOptimal: True")]
    [InlineData("Instance name : SQUARE\n1999\nSolution\nRoute  1 : 1 2\nroute 2: 3")]
    [InlineData("ROUTE 1: 0, 1, 2, 0\nROUTE 2: 0, 3, 0")]
    [InlineData("""{"routes": [{"vehicle": 1, "steps": [{"type": "start"}, {"type": "job", "job": 1}, {"type": "job", "id": "2"}]}, {"vehicle": 2, "steps": [{"type": "job", "id": 3}]}]}""")]
    [InlineData("vehicle,id\n1,1\n1,2\n2,3\n")]
    public void Every_style_of_plan_is_recognised(string text) => Assert.Equal(["0: 0 1", "1: 2"], Routes(ReadPlan(Square, text)));

    [Fact]
    public void The_route_file_is_the_stored_one() => Assert.Equal(Sample("square.sol"), Write(Check(Square, [0, 1], [2]), ".sol"));

    [Theory]
    [InlineData(".sol")]
    [InlineData(".json")]
    public void A_written_plan_reads_back_at_the_same_cost_whatever_the_rules(string extension)
    {
        for (int seed = 0; seed < 100; seed++)
        {
            Problem problem = RandomProblems.Mixed(seed, stops: 8, vehicles: 3);
            Solution solution = Checker.Check(problem, RandomProblems.AnyPlan(problem, seed, servedShare: 0.8));

            Solution again = Checker.Check(problem, ReadPlan(problem, Write(solution, extension)));

            Assert.Equal(solution.Plan.Routes.Select(route => route.Stops), again.Plan.Routes.Select(route => route.Stops).Where(stops => stops.Count > 0));
            Assert.Equal((solution.Cost, solution.Violations.Count), (again.Cost, again.Violations.Count));
        }
    }

    [Fact]
    public void Where_vehicles_differ_route_k_is_vehicle_k()
    {
        Problem problem = Read(Sample("fleet.vrp"));

        string text = Write(Check(problem, [], [1]), ".sol");

        Assert.StartsWith("Route #1:\nRoute #2: 3\n", text, StringComparison.Ordinal);
        AssertRefused(() => ReadPlan(problem, "Route #3: 3"), "unknown-vehicle", "in, line 1", "vehicles are 1 to 2");
    }

    [Fact]
    public void Ids_that_repeat_or_hold_blanks_stay_single_words()
    {
        Problem problem = Read(Sample("request.json", "{\"id\": 3, \"location_index\"", "{\"id\": \"a b:\\n7\", \"location_index\""));

        string text = Write(Check(problem, [0, 3, 4, 2]), ".sol");

        Assert.StartsWith("Route #1: job:1 pickup:1 2 a%20b%3A%0A7\n", text, StringComparison.Ordinal);
        Assert.Equal([0, 3, 4, 2], ReadPlan(problem, text).Routes[0].Stops);
    }

    [Fact]
    public void The_steps_of_a_request_are_a_plan() =>
        Assert.Equal(["0: 0 3 4"], Routes(ReadPlan(Read(Sample("request.json")), Sample("request.json"))));

    [Fact]
    public void The_result_inside_a_node_s_answer_is_a_plan() => Assert.Equal(
        ["0: 2"], Routes(ReadPlan(Square, $$"""{"state": "done", "result": {{Write(Check(Square, [2]), ".json")}}}""")));

    [Fact]
    public void A_route_beyond_the_fleet_is_left_to_the_checker()
    {
        Solution solution = Checker.Check(Square, ReadPlan(Square, "Route #1: 1\nRoute #2: 2\nRoute #3: 3"));

        Assert.Equal("fleet_size", Assert.Single(solution.Violations).Cause);
        Assert.Equal(3, ReadPlan(Square, Write(solution, ".sol")).Routes.Count);
        Assert.Contains("\"fleet_size\"", Write(solution, ".json"), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("Route #1: 1\nRoute #2: 9", "unknown-stop", "in, line 2", "no stop 9")]
    [InlineData("Route #1: 1 0 2", "unknown-stop", "in, line 1", "no stop 0")]
    [InlineData("Route #1: 1\n2 3", "unexpected-line", "in, line 2", "one line")]
    [InlineData("Route #1: 1\nRoute #2 2 3", "unexpected-line", "in, line 2", "one line")]
    [InlineData("", "unknown-format", "in", "not a plan")]
    [InlineData("""{"routes": [{"vehicle": 5, "steps": []}]}""", "unknown-vehicle", "in: routes[0].vehicle", "no vehicle 5")]
    [InlineData("""{"routes": [{"vehicle": 1, "steps": [{"type": "pickup", "id": 1}]}]}""", "unknown-stop", "in: routes[0].steps[0].id", "no pickup 1")]
    [InlineData("""{"format_version": 2, "routes": []}""", "unsupported", "in: format_version", "newer version")]
    [InlineData("""{"code": 2, "error": "Invalid profile."}""", "missing-key", "in: routes", "required")]
    [InlineData("""{"vehicles": [{"id": 1}]}""", "missing-key", "in: routes", "required")]
    public void An_error_names_its_place_and_cause(string text, string code, string place, string words) =>
        AssertRefused(() => ReadPlan(Square, text), code, place, words);

    [Theory]
    [InlineData("Route #1: 1 9 2")]
    [InlineData("""{"routes": [{"vehicle": 1, "steps": [{"type": "job", "id": 1}, {"type": "job", "id": 9}, {"type": "job", "id": 2}]}]}""")]
    public void An_earlier_plan_loses_the_stops_that_have_gone(string text)
    {
        List<string> warnings = [];

        Plan plan = PlanFile.ReadLeniently(Square, new MemoryStream(Encoding.UTF8.GetBytes(text)), "in", warnings.Add);

        Assert.Equal(["0: 0 1"], Routes(plan));
        Assert.EndsWith("9, so it is dropped from the starting plan", Assert.Single(warnings), StringComparison.Ordinal);
    }

    private static IEnumerable<string> Routes(Plan plan) => plan.Routes.Select(route => $"{route.Vehicle}: {string.Join(' ', route.Stops)}");
}
