using System.Text;
using System.Text.Json;
using static IslandAco.Formats.Tests.Tables.TableInput;

namespace IslandAco.Formats.Tests.Tables;

public class DateTests
{
    private const string Week = "id,x,y,earliest,latest\ndepot,0,0,7:00,18:00\nJ1,3000,0,2027-01-04 09:00,2027-01-04 12:00\nJ2,3000,0,2027-01-08 09:00,12:00\n";

    private const string Technicians = "id,earliest,latest,break,break window\nMon,2027-01-04 08:00,2027-01-04 17:00\nFri,2027-01-08 06:00,2027-01-08 17:00,30,12-13\n";

    [Theory]
    [InlineData("1-3pm", 13, 15)]
    [InlineData("2:00-4:00 PM", 14, 16)]
    [InlineData("9-5pm", 9, 17)]
    [InlineData("11-1pm", 11, 13)]
    [InlineData("12-2pm", 12, 14)]
    [InlineData("9-11am", 9, 11)]
    [InlineData("10-12pm", 10, 12)]
    [InlineData("8-8pm", 8, 20)]
    [InlineData("10-2am", 22, 26)]
    [InlineData("9am-5", 9, 17)]
    [InlineData("1pm-3", 13, 15)]
    [InlineData("08:00-9:00 PM", 8, 21)]
    public void The_two_ends_of_a_window_are_read_together(string cell, double open, double close) =>
        Assert.Equal([Hours(open, close)], OneStop("window", cell).Stop().Windows);

    [Fact]
    public void A_shift_that_may_begin_in_the_morning_or_the_evening_draws_a_warning() =>
        Assert.Contains("is read as beginning at 18:00", new TableInput(Triangle) { Vehicles = "id,capacity,shift\nV,20,6-8pm\n" }.Warning());

    [Theory]
    [InlineData("1:00,3:00 PM", 13, 15)]
    [InlineData("8:00,9:00 PM", 8, 21)]
    public void Ends_in_two_cells_of_which_one_says_PM_draw_a_warning(string cells, double open, double close)
    {
        TableInput input = OneStop("earliest,latest", cells);

        Assert.Equal([Hours(open, close)], input.Stop().Windows);
        Assert.Contains("only one end has AM or PM", Assert.Single(input.Warnings));
    }

    [Theory]
    [InlineData("earliest,latest", "2027-01-13T11:00:00+02:00,2027-01-13T10:00:00Z", "+02:00")]
    [InlineData("earliest,latest", "2027-01-13 11:00:00-0500,12:00", "-05:00")]
    [InlineData("earliest,latest", "1/13/2027 11:00 AM,1/13/2027 12:00 PM", "")]
    [InlineData("earliest,latest", "13.01.2027 11:00,Wed 13 Jan 2027 12:00", "")]
    [InlineData("window", "13/01/2027 11:00 - 12:00", "")]
    [InlineData("window", "2027-01-13 11:00-12:00", "")]
    [InlineData("window", "2027-01-13T11:00-05:00/2027-01-13T12:00-05:00", "-05:00")]
    public void A_dated_window_is_served_on_its_date_and_at_its_offset(string headers, string cells, string zone)
    {
        Problem problem = OneStop(headers, cells).Read();

        Assert.Equal([Hours(11, 12)], problem.Stops[0].Windows);
        Assert.Equal($"2027-01-13T11:00:00{zone}", Result(Inputs.Check(problem, [0])).GetProperty("routes")[0].GetProperty("steps")[1].GetProperty("arrival_time").GetString());
    }

    [Theory]
    [InlineData("dmy", "2030-02-01T00:00:00")]
    [InlineData("mdy", "2030-01-02T00:00:00")]
    public void A_date_that_could_go_two_ways_is_settled_by_the_flag_that_its_warning_names(string order, string origin)
    {
        const string Orders = "id,x,y,latest\ndepot,0,0\nA,3000,0,01/02/2030 10:00\n";

        Problem problem = new TableInput(Orders) { Columns = [$"latest=latest ({order})"] }.Read();

        Assert.Contains($"--column \"latest=latest ({order})\"", new TableInput(Orders).Warning());
        Assert.Equal(origin, Result(Inputs.Check(problem, [0])).GetProperty("time_origin").GetString());
    }

    [Fact]
    public void A_depots_hours_and_a_break_hold_on_the_day_of_each_shift()
    {
        var input = new TableInput(Week) { Vehicles = Technicians };
        Problem problem = input.Read();

        Assert.Equal([Hours(105, 108)], problem.Stops[1].Windows);
        Assert.Equal((Hours(103, 113), Hours(108, 109)), (problem.Vehicles[1].Shift, problem.Vehicles[1].Breaks[0].Windows[0]));
        Assert.Empty(input.Warnings);
    }

    [Fact]
    public void A_dated_window_before_the_first_shift_stays_on_its_date() => Assert.Equal(
        [Hours(5, 6)], new TableInput("id,x,y,window\ndepot,0,0\nA,1,1,2027-01-04 05:00-06:00\n") { Vehicles = Technicians }.Stop().Windows);

    [Fact]
    public void A_night_shift_begins_on_the_eve_of_a_date_in_the_small_hours()
    {
        Problem problem = OneStop("window", "2027-01-05 01:00-02:00", "shift=22:00-6:00").Read();

        Assert.Contains("2027-01-05 01:00:00", Output.Text(Inputs.Check(problem, [0]), "csv"));
    }

    [Fact]
    public void A_shift_without_a_date_beside_several_dates_draws_a_warning() =>
        Assert.Contains("counts on the first day only", new TableInput(Week, "shift=8-17").Warning());

    [Fact]
    public void Dates_go_out_again_in_every_output_and_the_table_of_visits_reads_back()
    {
        Problem problem = new TableInput(Week) { Vehicles = Technicians }.Read();
        Solution solution = Inputs.Check(problem, [0], [1]);
        string visits = Output.Text(solution, "csv");

        Assert.Contains("2027-01-08 09:00 to 2027-01-08 12:00", visits);
        Assert.Contains("\"arrival_time\": \"2027-01-08T", Output.Text(solution, "json"));
        Assert.Contains("\"arrival_time\":\"2027-01-08T", Output.Text(solution, "geojson"));
        Assert.Contains($"\"origin\":{new DateTimeOffset(2027, 1, 4, 0, 0, 0, TimeSpan.Zero).ToUnixTimeSeconds()},", Output.Text(solution, "html"));
        Assert.Equal([[0], [1]], PlanFile.Read(problem, new MemoryStream(Encoding.UTF8.GetBytes(visits)), "in").Routes.Select(route => route.Stops));
    }

    private static JsonElement Result(Solution solution) => JsonElement.Parse(Output.Text(solution, "json"));
}
