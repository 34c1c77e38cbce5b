using static IslandAco.Formats.Tests.Tables.TableInput;

namespace IslandAco.Formats.Tests.Tables;

public class OrderColumnTests
{
    [Fact]
    public void The_basic_columns_become_seconds_and_metres()
    {
        var input = new TableInput(
            "id,type,x,y,delivery,pickup,earliest,latest,service\nD,depot,0,0,,,6:00,18:00,\n007,stop,3000,4000,12,2.5,8:30,9:15,10\n",
            "fleet=2 capacity=20 speed=20");
        Problem problem = input.Read();

        Stop stop = Assert.Single(problem.Stops);
        Assert.Equal(("007", 12, 2.5, 600), (stop.Id, stop.Delivery[0], stop.Pickup[0], stop.Service));
        Assert.Equal([Hours(8.5, 9.25)], stop.Windows);
        Assert.Equal(["1", "2"], problem.Vehicles.Select(vehicle => vehicle.Id));
        Assert.All(problem.Vehicles, vehicle => Assert.Equal((20, Hours(6, 18), 0, 0), (vehicle.Capacity[0], vehicle.Shift, vehicle.Start, vehicle.End)));
        Route route = Checker.Check(problem, new Plan([new(0, [0])])).Routes[0];
        Assert.Equal(10_000, route.Distance, 6);
        Assert.Equal(1800, route.TravelTime, 6);
        Assert.Empty(input.Warnings);
    }

    [Fact]
    public void Degrees_give_great_circles_which_the_detour_lengthens()
    {
        Problem problem = new TableInput("id,lat,lon\ndepot,50,10\nA,51,10\n", "detour=1.5").Read();

        Assert.Equal(new Point(10, 51), problem.Places[1]);
        Route route = Checker.Check(problem, new Plan([new(0, [0])])).Routes[0];
        Assert.Equal(2 * 1.5 * 111_195, route.Distance, 1.0);
        Assert.Equal(route.Distance / 1000 / 30 * Hour, route.TravelTime, 6);
    }

    [Theory]
    [InlineData("Order No.,Kind,Latitude,Longitude,Demand,Collection,Ready time,Due date,Service time")]
    [InlineData("ORDER_ID,STOP_TYPE,LAT,LNG,QTY,RETURNS,TW_START,TW_END,DURATION")]
    [InlineData("stopId,locationType,gpsLat,gpsLon,dropOff,pickUp,timeWindowStart,timeWindowEnd,serviceDuration")]
    [InlineData(" I D , Type , Lat. , Long. , Deliveries , Pick-up , Open , Close , Service (min) ")]
    [InlineData("#,type,lat (deg),lon (deg),quantity,collect,From,To,Service in minutes")]
    public void Synonyms_in_any_case_and_spacing_read_like_the_documented_headers(string header)
    {
        const string Rows = "\nD,depot,48.1,11.5,,,,,\nA,stop,48.2,11.6,4,1,8:00,9:00,5\n";
        string Read(string top) => ProblemText.Of(new TableInput(top + Rows).Read());

        Assert.Equal(Read("id,type,lat,lon,delivery,pickup,earliest,latest,service"), Read(header));
    }

    [Fact]
    public void Other_columns_are_carried_through_as_they_are()
    {
        TableInput input = OneStop("name,Address,Phone,Gate code", "Café Zoë,\"1 Mill Lane, Tarne\",+44 1632 960001,0042");
        Stop stop = input.Stop();

        Assert.Equal("Café Zoë", stop.Description);
        Assert.Equal([new("Address", "1 Mill Lane, Tarne"), new("Phone", "+44 1632 960001"), new("Gate code", "0042")], stop.Notes);
        Assert.Empty(input.Warnings);
    }

    [Fact]
    public void Ids_that_would_be_equal_as_numbers_stay_apart() => Assert.Equal(
        ["007", "7", "7.0", "1e3", "NA"], new TableInput("id,x,y\ndepot,0,0\n007,1,1\n7,2,2\n7.0,3,3\n1e3,4,4\nNA,5,5\n").Read().Stops.Select(stop => stop.Id));

    [Theory]
    [InlineData("name,x,y\nDepot,0,0\nInn,5,5\n", "Inn")]
    [InlineData("type,x,y\ndepot,0,0\nstop,5,5\n", "2")]
    public void Without_ids_the_names_or_the_positions_serve(string orders, string id) => Assert.Equal(id, new TableInput(orders).Stop().Id);

    [Fact]
    public void Each_further_rule_has_a_column()
    {
        Problem problem = OneStop("setup,skills,priority,prize,waiting_weight,vehicle,pinned_start", "2,Cold; Tail lift,80,€25,0.5,2,1", "fleet=3").Read();

        Stop stop = problem.Stops[0];
        Assert.Equal((120, 80, 25, 0.5), (stop.Setup, stop.Priority, stop.Prize, stop.WaitingWeight));
        Assert.Equal(["cold", "tail lift"], stop.Skills);
        Assert.Equal([1], stop.AllowedVehicles);
        Assert.Equal([0], problem.Vehicles[1].PinnedStart);
        Assert.Equal(Objective.Cost, problem.Objective);
    }

    [Theory]
    [InlineData("service", "1.5", 90)]
    [InlineData("service", "0:15", 900)]
    [InlineData("service", "00:01:30", 90)]
    [InlineData("service", "1h30", 5400)]
    [InlineData("service", "10 min", 600)]
    [InlineData("service (s)", "45", 45)]
    [InlineData("service_hours", "0.5", 1800)]
    public void Service_is_in_minutes_unless_it_says_otherwise(string header, string cell, double seconds) =>
        Assert.Equal(seconds, OneStop(header, cell).Stop().Service);

    [Fact]
    public void Kinds_of_load_are_matched_by_unit_and_not_by_position()
    {
        Problem problem = new TableInput("id,x,y,Weight (kg),pallets,pickup pallets\ndepot,0,0\nA,1,1,120 kg,2,1\n") { Vehicles = "id,max pallets,capacity kg\nV,6,900\n" }.Read();

        Assert.Equal(["kg", "pallets"], problem.Presentation.LoadNames);
        Assert.Equal([120, 2], problem.Stops[0].Delivery);
        Assert.Equal([0, 1], problem.Stops[0].Pickup);
        Assert.Equal([900, 6], problem.Vehicles[0].Capacity);
    }

    [Fact]
    public void A_plain_amount_is_collected_where_the_type_says_so()
    {
        Problem problem = new TableInput("id,type,x,y,quantity\nD,depot,0,0\nA,Delivery,1,1,3\nB,Pick-up,2,2,4\n").Read();

        Assert.Equal([(3, 0), (0, 4)], problem.Stops.Select(stop => (stop.Delivery[0], stop.Pickup[0])));
    }

    [Fact]
    public void Two_rows_with_one_shipment_are_paired_whichever_comes_first()
    {
        Problem problem = new TableInput("id,type,x,y,quantity,shipment\nD,depot,0,0\nS,delivery,1,1,,s1\nS,pickup,2,2,4,s1\n").Read();

        Shipment shipment = Assert.Single(problem.Shipments);
        Assert.Equal((1, 0, 4), (shipment.Pickup, shipment.Delivery, shipment.Amount[0]));
        Assert.All(problem.Stops, stop => Assert.Equal(0, stop.Delivery.Sum() + stop.Pickup.Sum()));
    }

    [Theory]
    [InlineData("A,pickup,1,1,4,s", "needs two rows")]
    [InlineData("A,stop,1,1,,s\nB,stop,2,2,,s", "does not say which row comes first")]
    [InlineData("A,pickup,1,1,4,s\nB,delivery,2,2,5,s", "different amounts")]
    public void A_shipment_that_is_not_a_clear_pair_is_refused(string rows, string cause) =>
        Assert.Contains(cause, new TableInput($"id,type,x,y,quantity,shipment\nD,depot,0,0\n{rows}\n").Error());

    [Fact]
    public void Rows_at_the_same_coordinates_share_a_place()
    {
        Problem problem = new TableInput("id,x,y\ndepot,0,0\nA,5,5\nB,5,5\nC,6,5\n").Read();

        Assert.Equal([1, 1, 2], problem.Stops.Select(stop => stop.Place));
    }

    [Fact]
    public void Two_equal_claims_to_one_meaning_are_refused() =>
        Assert.Contains("this and column E (deadline) both mean 'latest'", OneStop("deadline,closes", "9:00,10:00").Error());
}
