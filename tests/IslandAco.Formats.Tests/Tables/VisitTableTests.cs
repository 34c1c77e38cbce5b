using System.Text;

namespace IslandAco.Formats.Tests.Tables;

public class VisitTableTests
{
    private static readonly Problem Day = new TableInput("""
        id,type,name,x,y,delivery (kg),earliest,latest,service,phone
        D,depot,,0,0,,8:00,,,
        007,stop,Inn,3000,0,5,,8:06,10,0123
        B,stop,"Deli, The",3000,4000,7,8:30,9:00,5,
        C,stop,,0,4000,1,,,,
        E,stop,,0,8000,1,,,,
        F,stop,,0,500,99,,,,
        """, "fleet=3 capacity=20").Read();

    private static readonly string[] Rows = Output.Text(Checker.Check(Day, new Plan([new(0, [0, 1]), new(1, [2, 3])])), "csv").TrimEnd().Split("\r\n");

    [Fact]
    public void Each_visit_has_a_row_with_arrival_waiting_departure_and_load()
    {
        Assert.Equal(
            [
                "vehicle,type,id,name,arrival,waiting (min),service (min),departure,window,delivery (kg),pickup (kg),load (kg),distance (km),x,y,reason,phone",
                "1,start,,,08:00:00,0,0,08:00:00,,,,12,0,0,0,,",
                "1,stop,007,Inn,08:06:00,0,10,08:16:00,00:00 to 08:06,5,0,7,3,3000,0,,0123",
                "1,stop,B,\"Deli, The\",08:24:00,6,5,08:35:00,08:30 to 09:00,7,0,0,7,3000,4000,,",
                "1,end,,,08:45:00,0,0,08:45:00,,,,0,12,0,0,,",
            ],
            Rows[..5]);
        Assert.Matches("^,unassigned,F,,,,,,,99,0,,,0,500,.+,$", Rows[^1]);
    }

    // The rows are 0 the header; 1 start, 2 007, 3 B, 4 end; 5 start, 6 C, 7 E, 8 end; 9 the unassigned F.
    [Theory]
    [InlineData("0 1 2 3 4 5 6 7 8 9", "1: 007 B; 2: C E")]
    [InlineData("0 1 3 2 4 5 6 7 8 9", "1: B 007; 2: C E")]
    [InlineData("0 1 2 4 5 6 7 8", "1: 007; 2: C E")]
    [InlineData("0 1 7>1 2 3 4 5 6 8 9", "1: E 007 B; 2: C")]
    [InlineData("0 1 2 3 4 5 6>1 7 8 9", "1: 007 C B; 2: E")]
    [InlineData("0 1 2 3 4 5 6 7 8 9>2", "1: 007 B; 2: C E F")]
    [InlineData("0 1 2 9>1 3 4 5 6 7 8", "1: 007 F B; 2: C E")]
    [InlineData("0 1 2> 3 4 5 6 7>3 8 9", "1: B; 2: C; 3: E")]
    [InlineData("0 3 2 7 6", "1: B 007; 2: E C")]
    [InlineData("0 4 8 1 5 3 7 2 6 9", "1: 007 B; 2: C E")]
    public void Rows_that_are_moved_deleted_sorted_or_given_another_vehicle_read_back(string edit, string routes)
    {
        static string Edited(string[] step) => Rows[step[0][0] - '0'] is var row && step is [_, var vehicle] ? vehicle + row[row.IndexOf(',')..] : row;

        Assert.Equal(routes, Read(string.Join('\n', edit.Split(' ').Select(step => Edited(step.Split('>'))))));
    }

    [Theory]
    [InlineData("Vehicle;ID\n1;7\n1;b\n")]
    [InlineData("van,order,sequence\n1,B,2\n1,007,1.5\n")]
    public void A_short_table_typed_by_hand_or_saved_by_a_spreadsheet_is_a_plan(string table) => Assert.Equal("1: 007 B", Read(table));

    [Fact]
    public void A_plan_may_be_saved_as_a_workbook()
    {
        byte[] workbook = new WorkbookBuilder().Sheet("routes", [["vehicle", "id"], [2, 7], [2, "C"]]).ToArray();

        Assert.Equal("2: 007 C", Describe(PlanFile.Read(Day, new MemoryStream(workbook), "routes.xlsx")));
    }

    [Fact]
    public void An_edit_that_breaks_a_rule_is_found_by_the_checker()
    {
        Plan plan = PlanFile.Read(Day, Stream("vehicle,id\n1,B\n1,007\n"), "routes.csv");

        Assert.Equal(("delay", 0), Checker.Check(Day, plan).Violations.Select(violation => (violation.Cause, violation.Stop)).Single());
    }

    [Fact]
    public void Unknown_names_are_errors_for_a_check_and_warnings_for_a_starting_plan()
    {
        const string Table = "vehicle,id\n1,Z\n9,C\n1,B\n";
        var warnings = new List<string>();

        Assert.Equal(
            ["routes.csv, row 2, column B (id)", "routes.csv, row 3, column A (vehicle)"],
            Assert.Throws<InputException>(() => Read(Table)).Errors.Select(error => error.Place));
        Assert.Equal("1: B", Describe(PlanFile.ReadLeniently(Day, Stream(Table), "routes.csv", warnings.Add)));
        Assert.Equal(2, warnings.Count);
    }

    [Theory]
    [InlineData("=1+1", "'=1+1")]
    [InlineData("+1", "'+1")]
    [InlineData("-1+2", "'-1+2")]
    [InlineData("@SUM(A1)", "'@SUM(A1)")]
    [InlineData("\t=1+1", "\"'\t=1+1\"")]
    [InlineData("'=1", "''=1")]
    [InlineData("a;=1+1", "\"a;=1+1\"")]
    [InlineData("<script>", "<script>")]
    public void Text_that_looks_like_a_formula_stays_text_and_reads_back(string text, string cell)
    {
        Problem problem = Day with
        {
            Stops = [Day.Stops[2] with { Id = text, Description = text, Notes = [new(text, text)] }],
            Vehicles = [Day.Vehicles[0] with { Id = text }],
        };
        string table = Output.Text(Checker.Check(problem, new Plan([new(0, [0])])), "csv");

        string[] rows = table.Split("\r\n");
        Assert.EndsWith($",{cell}", rows[0]);
        Assert.StartsWith($"{cell},stop,{cell},{cell},", rows[2]);
        Assert.EndsWith($",{cell}", rows[2]);
        Assert.Equal([0], PlanFile.Read(problem, Stream(table), "routes.csv").Routes[0].Stops);
    }

    [Fact]
    public void Notes_cannot_pass_for_the_columns_of_the_plan()
    {
        Problem problem = new TableInput("id,x,y,Sequence,Arrival,Route\ndepot,0,0\nA,1,1,2,x,north\nB,2,2,1,y,south\n").Read();
        string table = Output.Text(Checker.Check(problem, new Plan([new(0, [0, 1])])), "csv");

        Assert.Equal([0, 1], Assert.Single(PlanFile.Read(problem, Stream(table), "routes.csv").Routes).Stops);
    }

    [Fact]
    public void Only_text_beyond_ASCII_gets_the_mark_that_Excel_needs()
    {
        Problem problem = Day with { Stops = [Day.Stops[0] with { Description = "Café" }] };

        Assert.Equal(('v', '\uFEFF'), (Rows[0][0], Output.Text(Checker.Check(problem, Plan.Empty), "csv")[0]));
    }

    [Fact]
    public void Any_plan_for_any_problem_reads_back_as_it_was_written()
    {
        static string Text(Plan plan) => string.Join("; ", plan.Routes.Where(route => route.Stops.Count > 0).Select(route => $"{route.Vehicle}: {string.Join(' ', route.Stops)}").Order());
        for (int seed = 0; seed < 100; seed++)
        {
            Problem problem = RandomProblems.Mixed(seed, 12, 3);
            Plan plan = RandomProblems.AnyPlan(problem, seed, 0.8);

            Assert.Equal(Text(plan), Text(PlanFile.Read(problem, Stream(Output.Text(Checker.Check(problem, plan), "csv")), "routes.csv")));
        }
    }

    private static MemoryStream Stream(string text) => new(Encoding.UTF8.GetBytes(text));

    private static string Read(string table) => Describe(PlanFile.Read(Day, Stream(table), "routes.csv"));

    private static string Describe(Plan plan) => string.Join(
        "; ", plan.Routes.OrderBy(route => route.Vehicle).Select(route => $"{Day.Vehicles[route.Vehicle].Id}: {string.Join(' ', route.Stops.Select(stop => Day.Stops[stop].Id))}"));
}
