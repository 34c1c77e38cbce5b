using System.Text.RegularExpressions;
using static IslandAco.Formats.Tests.Tables.TableInput;

namespace IslandAco.Formats.Tests.Tables;

/// <summary>What is doubtful draws a warning, and doing as the warning says gives the right problem.</summary>
public partial class AdviceTests
{
    [Theory]
    [InlineData("servce", "5", "misspelt", "service", "5")]
    [InlineData("Lastest", "9:00", "misspelt", "latest", "9:00")]
    [InlineData("Zeitfenster", "8:00-9:00", "holds spans of time", "window", "8:00-9:00")]
    [InlineData("Gate closes", "9:00", "holds times", "latest", "9:00")]
    [InlineData("Halt", "0:15", "holds times", "service", "15")]
    [InlineData("Halt (s)", "90", "holds lengths of time", "service", "1.5")]
    [InlineData("Halt", "10 min", "holds lengths of time", "service", "10")]
    [InlineData("Net Wt (kg)", "12", "holds loads", "kg", "12")]
    [InlineData("Fracht", "12 kg", "holds loads", "kg", "12")]
    [InlineData("Lost revenue", "$40", "holds money", "prize", "40")]
    public void An_unused_column_draws_advice_that_gives_its_meaning(string header, string cell, string what, string plainHeader, string plainCell)
    {
        static string Text(string top, string value) => $"id,type,x,y,{top}\nD,depot,0,0\nA,stop,3000,0,{value}\n";
        string plain = ProblemText.Of(new TableInput(Text(plainHeader, plainCell)).Read());
        string warning = new TableInput(Text(header, cell)).Warning();
        Assert.Contains(what, warning);
        Assert.Equal(plain, ProblemText.Of(new TableInput(Text(header, cell)) { Columns = FirstAdvice(warning) }.Read()));
    }

    [Fact]
    public void A_header_that_a_shell_would_obey_is_named_by_its_letter() =>
        Assert.Equal(["column E=demand (kg)"], FirstAdvice(OneStop("Wt $(ls) `x` kg", "12").Warning()));

    [Fact]
    public void Advice_takes_away_the_column_that_it_replaces()
    {
        const string Orders = "id,x,y,window,Gate closes\ndepot,0,0\nA,3000,0,8-17,9:00\n";

        Stop stop = new TableInput(Orders) { Columns = FirstAdvice(new TableInput(Orders).Warning()) }.Stop();

        Assert.Equal([Hours(0, 9)], stop.Windows);
    }

    [Fact]
    public void An_amount_of_vehicles_may_be_a_count_and_its_advice_leaves_the_orders_alone()
    {
        const string Orders = "id,x,y,amount\ndepot,0,0\nA,3000,0,10\n";
        const string Vans = "id,capacity,amount\nvan,10,2\n";
        var first = new TableInput(Orders) { Vehicles = Vans };
        first.Read();

        var second = new TableInput(Orders) { Vehicles = Vans, Columns = [.. first.Warnings.SelectMany(FirstAdvice)] };
        Problem problem = second.Read();

        Assert.Equal(["orders: amount=demand", "vehicles: amount=count"], second.Columns);
        Assert.Equal((2, 10), (problem.Vehicles.Count, problem.Stops[0].Delivery[0]));
        Assert.Empty(second.Warnings);
    }

    [Fact]
    public void A_limit_that_has_no_rule_is_not_taken_for_another()
    {
        string warning = new TableInput(Triangle) { Vehicles = "id,capacity,Max Doors\nV,20,2\n" }.Warning();

        Assert.Contains("holds a limit", warning);
        Assert.Equal(["vehicles: Max Doors=ignore"], FirstAdvice(warning));
    }

    [Theory]
    [InlineData("day", "Tue", "Thursday")]
    [InlineData("Visit days", "Mo/We", "Tu/Th")]
    [InlineData("Delivery Date", "2030-01-29", "2030-01-31")]
    public void Several_days_in_a_column_are_said_not_to_be_planned(string header, string first, string second) =>
        Assert.Contains("days are not planned", new TableInput($"id,x,y,{header}\ndepot,0,0\nA,3000,0,{first}\nB,0,4000,{second}\n").Warning());

    [Theory]
    [InlineData("Fracht", "12", "there are numbers in 'Fracht'")]
    [InlineData("delivery", "0", "no order has a load")]
    public void A_capacity_without_a_load_draws_a_warning(string header, string cell, string words) =>
        Assert.Contains(words, OneStop(header, cell, "capacity=10").Warning());

    [Fact]
    public void An_order_without_a_load_and_a_vehicle_without_a_cost_draw_warnings()
    {
        Assert.Equal("orders.csv, row 5: the load is blank, and counts as 0", new TableInput(Triangle + "C,stop,5,5,n/a\n", "capacity=9").Warning());
        Assert.Contains("row 3, column C (cost per km): the cost is blank", new TableInput(Triangle) { Vehicles = "id,capacity,cost per km\nV,9,2\nW,9,\n" }.Warning());
    }

    [Fact]
    public void Unload_may_be_a_load_or_minutes() =>
        Assert.Contains("--column \"Unload=service (min)\"", OneStop("Unload", "10", "capacity=20").Warning());

    [Fact]
    public void A_service_of_hours_may_be_in_seconds() => Assert.Contains("--column \"service=service (s)\"", OneStop("service", "300").Warning());

    [Fact]
    public void Everyday_columns_draw_no_warning()
    {
        TableInput input = OneStop("floor,zip,phone,Account No,created_at,Delivery Date,Town", "3,12345,0123 456,77,2030-01-01 10:00,2030-01-31,Leeds");

        Assert.Equal(7, input.Stop().Notes.Count);
        Assert.Empty(input.Warnings);
    }

    [Fact]
    public void A_benchmark_saved_as_a_table_is_told_the_speed_at_which_time_equals_distance()
    {
        const string Orders = "id,x,y,due date (min)\ndepot,0,0,100\nA,10,0,10\n";
        var told = new TableInput(Orders, "speed=0.06");

        Assert.Contains("add --speed 0.06;", new TableInput(Orders).Warning());
        Assert.Equal(20 * 60, Inputs.Check(told.Read(), [0]).Routes[0].TravelTime, 6);
        Assert.Empty(told.Warnings);
    }

    [Theory]
    [InlineData("Name,Address,City\nInn,1 Mill Lane,Leeds\n", "it has addresses ('Address', 'City') but no coordinates")]
    [InlineData("Street;Town\nMill Lane;Leeds\n", "from a geocoding service")]
    [InlineData("id,Store Lat,Store Lon,Drop Lat,Drop Lon\nA,50.1,8.1,50.2,8.2\n", "several columns could be the coordinates")]
    public void A_table_without_clear_coordinates_is_told_what_to_do(string orders, string words) => Assert.Contains(words, new TableInput(orders).Error());

    [Fact]
    public void A_number_of_minutes_is_told_the_flag_that_gives_its_unit()
    {
        const string Orders = "id,x,y,ready\ndepot,0,0\nA,3000,0,510\n";

        Stop stop = new TableInput(Orders) { Columns = FirstAdvice(new TableInput(Orders).Error()) }.Stop();

        Assert.Equal(8.5 * Hour, stop.Windows[0].Open);
    }

    /// <summary>The rules of the first run of flags in a message.</summary>
    private static string[] FirstAdvice(string message) => [.. Flags().Match(message).Groups[1].Captures.Select(capture => capture.Value)];

    [GeneratedRegex("(?: --column \"([^\"]+)\")+")]
    private static partial Regex Flags();
}
