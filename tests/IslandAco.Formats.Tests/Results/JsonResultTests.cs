using System.Text.Json;
using System.Text.Json.Nodes;
using static IslandAco.Formats.Tests.Inputs;

namespace IslandAco.Formats.Tests.Results;

public class JsonResultTests
{
    [Fact]
    public void Version_1_is_still_written_and_read()
    {
        Problem problem = Read(Sample("request.json"));
        Solution checkedPlan = Checker.Check(problem, ReadPlan(problem, Sample("result-1.json")));
        Solution solution = checkedPlan with
        {
            Routes = [checkedPlan.Routes[0] with { Geometry = [new(-120.2, 38.5), new(-120.95, 40.7), new(-126.453, 43.252)] }],
            Unassigned =
            [
                new(1, "capacity", "Why.") { IsProven = true, Suggestion = new(ChangeKind.MaxLoad, 0) { Amount = 1, Break = 0, Dimension = 1 } },
                new(2, "no_room", "Why.") { Suggestion = new(ChangeKind.CloseLater, 0) { Position = 1, Amount = 12.1, Stop = 3, Window = 0 } },
            ],
            Warnings = ["Take care."],
            Search = new SearchSummary(["focused"], Islands: 2, Seed: 7, Ants: 900, 0.25, 1.5, [new ConvergencePoint(0.1234, 10, 1, 1915.6, 2)]),
        };

        AssertHolds(JsonNode.Parse(Sample("result-1.json")), JsonNode.Parse(Write(solution, ".json")), "$");
    }

    [SharedFact]
    public void VROOM_s_answer_to_its_matrix_example_is_repeated_field_for_field()
    {
        (JsonNode? theirs, JsonNode? ours) = Replay(2);

        AssertHolds(theirs, ours, "$");
    }

    /// <summary>Their answer came from a road server, so the trips that it reports are given to us as matrices.</summary>
    [SharedFact]
    public void VROOM_s_answer_to_its_road_example_is_repeated_given_its_trips()
    {
        JsonNode request = Example("example_1");
        JsonNode theirs = Example("example_1_sol");
        JsonNode[] routes = [.. theirs["routes"]!.AsArray().OfType<JsonNode>()];
        List<string> places = [.. routes.SelectMany(Visits).Select(step => step["location"]!.ToJsonString()).Distinct()];
        int PlaceOf(JsonNode? location) => places.IndexOf(location!.ToJsonString());
        int[][] durations = [.. places.Select(_ => new int[places.Count])];
        foreach ((JsonNode from, JsonNode to) in routes.SelectMany(route => Visits(route).Zip(Visits(route).Skip(1))))
        {
            durations[PlaceOf(from["location"])][PlaceOf(to["location"])] = (int)to["duration"]! - (int)from["duration"]!;
        }

        foreach (JsonObject owner in Objects(request).ToArray())
        {
            foreach (string key in ((string[])["location", "start", "end"]).Where(owner.ContainsKey))
            {
                owner[$"{key}_index"] = PlaceOf(owner[key]);
            }
        }

        request["matrix"] = JsonSerializer.SerializeToNode(durations);
        Array.ForEach([.. Objects(theirs)], owner => Array.ForEach(["distance", "geometry"], key => owner.Remove(key)));
        Problem problem = Read(request.ToJsonString());

        AssertHolds(theirs, JsonNode.Parse(Write(Checker.Check(problem, ReadPlan(problem, theirs.ToJsonString())), ".json")), "$");

        static IEnumerable<JsonNode> Visits(JsonNode route) => route["steps"]!.AsArray().OfType<JsonNode>().Where(step => step["location"] is not null);
    }

    [SharedFact]
    public void VROOM_s_overloaded_example_is_overloaded_here_too()
    {
        (JsonNode? theirs, JsonNode? ours) = Replay(3);

        AssertHolds(theirs!["routes"]![0]!["violations"], ours!["routes"]![0]!["violations"], "violations");
        AssertHolds(theirs["routes"]![0]!["steps"]![1]!["load"], ours["routes"]![0]!["steps"]![1]!["load"], "load");
    }

    [Theory]
    [InlineData("1", "[1,4448,1]")]
    [InlineData("1.5", "[1,4447.803209341,1.5]")]
    public void A_request_in_integers_is_answered_in_integers(string service, string expected)
    {
        Problem problem = Read($$"""{"vehicles": [{"id": 1, "start": [0, 0]}], "jobs": [{"id": 1, "location": [0, 0.04], "service": {{service}}}]}""");

        JsonNode step = JsonNode.Parse(Write(Check(problem, [0]), ".json"))!["routes"]![0]!["steps"]![1]!;

        Assert.Equal(expected, $"[{step["id"]},{step["distance"]},{step["service"]}]");
    }

    [Fact]
    public void The_largest_id_keeps_every_digit() => Assert.Contains(
        "\"vehicle\": 18446744073709551615,", Write(Check(Read(Sample("request.json", "\"id\": 8", "\"id\": 18446744073709551615")), [], [2]), ".json"), StringComparison.Ordinal);

    [Fact]
    public void Ids_that_were_text_stay_text_and_markup_is_escaped()
    {
        string text = Write(Check(Read("""{"vehicles": [{"id": "007", "start": [0, 0]}], "jobs": [{"id": "</script>é", "location": [0, 0]}]}"""), [0]), ".json");

        Assert.Contains("\"vehicle\": \"007\"", text, StringComparison.Ordinal);
        Assert.Contains("\"id\": \"\\u003C/script\\u003Eé\"", text, StringComparison.Ordinal);
    }

    [Fact]
    public void A_violation_is_listed_in_full_and_at_its_step_its_route_and_the_summary()
    {
        JsonNode result = JsonNode.Parse(Write(Check(Read(Sample("solomon.txt", " 30 ", " 4 ")), [], [1]), ".json"))!;

        AssertHolds(JsonNode.Parse("""{"valid": false, "violations": [{"cause": "delay", "route": 2, "vehicle": 2, "id": 2, "amount": 1}]}"""), result, "$");
        Assert.All(
            [result["summary"], result["routes"]![0], result["routes"]![0]!["steps"]![1]],
            owner => Assert.Equal("""[{"cause":"delay","duration":1}]""", owner!["violations"]!.ToJsonString()));
    }

    private static JsonNode Example(string name) => JsonNode.Parse(File.ReadAllText(Repository.Shared($"benchmarks/vroom/{name}.json")))!;

    private static (JsonNode? Theirs, JsonNode? Ours) Replay(int example)
    {
        Problem problem = Read(Example($"example_{example}").ToJsonString());
        JsonNode theirs = Example($"example_{example}_sol");
        return (theirs, JsonNode.Parse(Write(Checker.Check(problem, ReadPlan(problem, theirs.ToJsonString())), ".json")));
    }

    private static IEnumerable<JsonObject> Objects(JsonNode? node) => node switch
    {
        JsonObject owner => owner.SelectMany(member => Objects(member.Value)).Prepend(owner),
        JsonArray list => list.SelectMany(Objects),
        _ => [],
    };

    /// <summary>All that is expected is there, spelt the same; objects may have more keys.</summary>
    private static void AssertHolds(JsonNode? expected, JsonNode? actual, string path)
    {
        if (expected is JsonObject owner && actual is JsonObject)
        {
            owner.ToList().ForEach(member => AssertHolds(member.Value, actual[member.Key], $"{path}.{member.Key}"));
        }
        else if (expected is JsonArray list && actual is JsonArray other && list.Count == other.Count)
        {
            list.Index().ToList().ForEach(entry => AssertHolds(entry.Item, other[entry.Index], $"{path}[{entry.Index}]"));
        }
        else
        {
            Assert.Equal($"{path} = {expected?.ToJsonString()}", $"{path} = {actual?.ToJsonString()}");
        }
    }
}
