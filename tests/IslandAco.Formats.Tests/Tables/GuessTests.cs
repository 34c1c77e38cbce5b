using static IslandAco.Formats.Tests.Tables.TableInput;

namespace IslandAco.Formats.Tests.Tables;

public class GuessTests
{
    private const string TwoOrders = "id,lat,lon,demand\ndepot,50,8,\na,50.01,8,10\nb,50.02,8,10\n";

    [Theory]
    [InlineData("Sales Order,GPS Lat,GPS Long,Gross Wt (kg),Unload Mins,Deliver After,Deliver Before")]
    [InlineData("order.ref,location.lat,location.lon,properties.weight_kg,properties.service,window.start,window.end")]
    [InlineData("xq_id,xq_lat,xq_lng,xq_kg,xq_service_time,xq_open,xq_close")]
    [InlineData("Job No,Ship To Latitude,Ship To Longitude,package_weight_kg,Drop (min),slot_start,slot_end")]
    [InlineData("id,CustLat,CustLon,TotalKilos,dwell_minutes,Open_From,Open_To")]
    [InlineData("id,lat,lon,kg,service,Earliest Delivery,Latest Delivery Time")]
    [InlineData("id,lat,lon,Load,Unload,Deliver Not Before,Deliver Not After\n,deg,deg,[kg],min,hh:mm,hh:mm")]
    public void An_export_reads_like_a_table_with_the_documented_headers(string header)
    {
        static TableInput Input(string top) => new($"{top}\nA,53.8,-1.55,900,10,08:00,09:00\n", "capacity=1000") { Depots = ["53.77,-1.52"] };
        TableInput export = Input(header);

        Assert.Equal(ProblemText.Of(Input("id,lat,lon,delivery (kg),service,earliest,latest").Read()), ProblemText.Of(export.Read()));
        Assert.Empty(export.Warnings);
    }

    [Theory]
    [InlineData("Position", "\"53.8, -1.55\"", true)]
    [InlineData("lat/lng", "(53.8 -1.55)", false)]
    [InlineData("Location (lon lat)", "-1.55 53.8", false)]
    [InlineData("lon_lat", "\"[-1.55,53.8]\"", false)]
    [InlineData("geometry", "POINT (-1.55 53.8)", false)]
    [InlineData("GPS", "\"53,8 N; 1,55 W\"", false)]
    public void Both_coordinates_may_share_a_cell(string header, string cell, bool isBare)
    {
        var input = new TableInput($"id,name,{header}\nA,Inn,{cell}\n") { Depots = ["53.77,-1.52"] };

        Assert.Equal(new Point(-1.55, 53.8), input.Read().Places[1]);
        Assert.Equal(isBare, input.Warnings.Any(warning => warning.Contains($"--column \"{header}=lon lat\"")));
    }

    [Fact]
    public void A_guess_needs_values_that_fit()
    {
        Stop stop = OneStop("Contract Start,Long Description,Delivery Start,package_weight", "2030-01-31,far,north gate,heavy").Stop();

        Assert.Equal((4, 0, 0), (stop.Notes.Count, stop.Windows.Count, stop.Delivery.Count));
    }

    [Theory]
    [InlineData("quantity,package_weight", "3,40", "capacity=10")]
    [InlineData("quantity,window,slot_start", "3,8-12,10:00", "capacity=10")]
    [InlineData("quantity,Actual Start,Sales Order", "3,10:00,SO-1", "capacity=10")]
    public void A_guess_never_changes_what_listed_headers_say(string headers, string cells, string flags)
    {
        Stop stop = OneStop(headers, cells, flags).Stop();

        Assert.Equal(("A", 3), (stop.Id, stop.Delivery.Single()));
        Assert.DoesNotContain(stop.Windows, window => window.Open == 10 * Hour);
        Assert.Contains(stop.Notes, note => note.Key == headers.Split(',')[^1]);
    }

    [Fact]
    public void A_table_that_needs_no_guess_keeps_its_positions_as_ids()
    {
        Problem problem = new TableInput("Sales Order,type,x,y\nW,depot,0,0\nSO-7,stop,3000,0\n").Read();

        Assert.Equal("2", problem.Stops[0].Id);
        Assert.Contains(ProblemFile.DescribeTables(problem), line => line.Contains("--column \"Sales Order=id\""));
    }

    [Fact]
    public void An_orders_number_is_preferred_to_an_accounts_as_the_id() =>
        Assert.Equal("SO-7", new TableInput("Account No,Sales Order,x,y\nC1,SO-7,3000,0\n") { Depots = ["0,0"] }.Stop().Id);

    [Fact]
    public void A_second_load_is_guessed_if_a_capacity_waits_for_it()
    {
        Problem problem = new TableInput("id,x,y,Gross Wt (kg),Cages\ndepot,0,0\nA,1,1,25,2\n") { Vehicles = "id,Max Cages,weight_limit_kg\nV,16,900\n" }.Read();

        Assert.Equal([25, 2], problem.Stops[0].Delivery);
        Assert.Equal([900, 16], problem.Vehicles[0].Capacity);
    }

    [Theory]
    [InlineData("startup_cost", "50", 50, 0.001, 0)]
    [InlineData("Daily Rate (EUR)", "\u20AC50", 50, 0.001, 0)]
    [InlineData("Cost/mile", "1609.344", 0, 1, 0)]
    [InlineData("cost (EUR/km)", "2", 0, 0.002, 0)]
    [InlineData("fuel_cost_per_km", "2", 0, 0.002, 0)]
    [InlineData("Driver Cost per Hour", "36", 0, 0, 0.01)]
    public void A_vehicles_costs_are_read_in_their_units(string header, string cell, double fixedCost, double perMetre, double perSecond)
    {
        Problem problem = new TableInput(TwoOrders) { Vehicles = $"id,capacity,{header}\nV,20,{cell}\n" }.Read();

        Vehicle van = problem.Vehicles[0];
        Assert.Equal((Objective.Cost, fixedCost, perSecond), (problem.Objective, van.FixedCost, van.CostPerTravelTime));
        Assert.Equal(perMetre, van.CostPerDistance, 12);
    }

    [Theory]
    [InlineData("speed (mph)")]
    [InlineData("avg_speed_mph")]
    public void Miles_become_metres(string speed)
    {
        Vehicle van = new TableInput(TwoOrders) { Vehicles = $"id,capacity,{speed},max_route_miles\nV,20,30,10\n" }.Read().Vehicles[0];

        Assert.Equal(1.609344, van.SpeedFactor, 9);
        Assert.Equal(16_093.44, van.MaxDistance ?? 0, 6);
    }

    [Fact]
    public void Priorities_may_be_words() => Assert.Equal(
        [100, 30, 8, 2, 0],
        new TableInput("id,x,y,priority\ndepot,0,0,\na,1,1,URGENT\nb,1,1,High\nc,1,1,normal\nd,1,1,low\ne,1,1,\n").Read().Stops.Select(stop => stop.Priority));

    [Fact]
    public void A_listed_header_over_words_is_carried_through_with_a_warning()
    {
        var input = new TableInput("id,x,y,service\ndepot,0,0,\na,3000,0,Next day\nb,0,4000,Economy\n");

        Assert.Contains("values such as 'Next day' are no 'service'", input.Warning());
    }

    [Theory]
    [InlineData("Total,52.27,-1.07,20\nGarage,52.26,-1.06,10\n", "Total Garage")]
    [InlineData("Garage,52.26,-1.06,10\nTotal,,,10\n", "Garage")]
    [InlineData("Garage,52.26,-1.06,10\nSum,104.51,-2.11,10\n", "Garage")]
    public void A_row_with_a_place_of_its_own_is_no_total_and_any_other_is_mentioned(string rows, string ids)
    {
        Problem problem = new TableInput($"name,lat,lon,weight\ndepot,52.25,-1.05,\n{rows}").Read();

        Assert.Equal(ids, string.Join(' ', problem.Stops.Select(stop => stop.Id)));
        Assert.Equal(ids == "Garage", problem.Presentation.Tables[0].Remarks.Contains("Not read as data: row 4 (a total)."));
    }

    [Fact]
    public void A_column_without_a_header_is_carried_through_under_its_letter() =>
        Assert.Equal([new("column E", "side door")], OneStop(",name", "side door,Inn").Stop().Notes);
}
