using static IslandAco.Formats.Tests.Tables.TableInput;

namespace IslandAco.Formats.Tests.Tables;

public class FleetTests
{
    private const string TwoDepots = "id,type,name,x,y,earliest,latest\nN,depot,North,0,0,7:00,16:00\nS,depot,South,0,900,,\nA,stop,,5,5,,\n";

    [Fact]
    public void Three_flags_make_a_uniform_fleet()
    {
        Problem problem = new TableInput(Triangle, "fleet=3 capacity=10 shift=8:00-17:00").Read();

        Assert.Equal(Enumerable.Repeat((10.0, Hours(8, 17)), 3), problem.Vehicles.Select(vehicle => (vehicle.Capacity[0], vehicle.Shift)));
        Assert.Equal(Objective.Vehicles, problem.Objective);
    }

    [Theory]
    [InlineData("lbs", "kg", 220.462)]
    [InlineData("kg", "lb", 45.359)]
    [InlineData("l", "m3", 100_000)]
    public void A_capacity_in_another_unit_is_converted_with_a_warning(string load, string capacity, double expected)
    {
        var input = new TableInput($"id,type,x,y,delivery ({load})\nD,depot,0,0,\nA,stop,5,5,7\n") { Vehicles = $"id,capacity ({capacity})\nV,100\n" };

        Assert.Equal(expected, input.Read().Vehicles[0].Capacity[0], 1e-3);
        Assert.Single(input.Warnings, warning => warning.Contains($"it is converted from {capacity} to", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("tons")]
    [InlineData("m3")]
    public void A_capacity_that_cannot_be_converted_is_refused_with_advice_not_to_rename_its_unit(string capacity)
    {
        var input = new TableInput("id,type,x,y,delivery (kg)\nD,depot,0,0,\nA,stop,5,5,7\n") { Vehicles = $"id,capacity ({capacity})\nV,100\n" };

        Assert.Contains("convert them first", input.Error(), StringComparison.Ordinal);
    }

    [Fact]
    public void Without_a_fleet_every_order_could_have_a_vehicle() => Assert.Equal(2, new TableInput(Triangle).Read().Vehicles.Count);

    [Theory]
    [InlineData("8h", 8)]
    [InlineData("8", 8)]
    [InlineData("7:30", 7.5)]
    [InlineData("450min", 7.5)]
    public void A_shift_may_be_a_length(string shift, double hours) =>
        Assert.Equal(hours * Hour, new TableInput(Triangle, $"shift={shift}").Read().Vehicles[0].MaxShiftDuration);

    [Fact]
    public void All_bad_flags_are_reported_at_once() => Assert.Equal(
        ["--fleet", "--capacity", "--shift", "--speed", "--detour"],
        Assert.Throws<InputException>(() => Options("fleet=0 capacity=1,000 shift=480 speed=NaN detour=0.5")).Errors.Select(error => error.Place));

    [Theory]
    [InlineData("capacity=1,200")]
    [InlineData("capacity=5,6")]
    public void A_capacity_needs_one_amount_for_each_kind_of_load(string flags) => Assert.Contains("one amount for each kind", new TableInput(Triangle, flags).Error());

    [Fact]
    public void Every_column_of_a_vehicle_is_read()
    {
        var input = new TableInput(Triangle, "speed=40")
        {
            Vehicles = "id,name,capacity,shift,fixed_start,skills,speed,fixed_cost,cost_per_km,cost_per_hour,cost_per_service_hour,max_stops,max_distance (km),"
                + "max_driving,max_shift,break,break_window,break 2,Driver's phone\n01,Blue,900,7:00-16:00,yes,Cold,20,90,0.5,36,18,25,150,4:30,8,30,11:00-13:00,15,0123\n",
        };
        Problem problem = input.Read();

        Vehicle van = Assert.Single(problem.Vehicles);
        Assert.Equal(("01", "Blue", 900, Hours(7, 16), true, "cold", 0.5), (van.Id, van.Description, van.Capacity[0], van.Shift, van.FixedStart, van.Skills[0], van.SpeedFactor));
        Assert.Equal((90, 0.0005, 0.01, 0.005), (van.FixedCost, van.CostPerDistance, van.CostPerTravelTime, van.CostPerTaskTime));
        Assert.Equal((25, 150_000, 4.5 * Hour, 8 * Hour), (van.MaxStops, van.MaxDistance, van.MaxTravelTime, van.MaxShiftDuration));
        Assert.Equal([1800, 900], van.Breaks.Select(pause => pause.Duration));
        Assert.Equal([Hours(11, 13)], van.Breaks[0].Windows);
        Assert.Equal([new("Driver's phone", "0123")], van.Notes);
        Assert.Equal(Objective.Cost, problem.Objective);
        Assert.Empty(input.Warnings);
    }

    [Fact]
    public void A_count_makes_numbered_vehicles_that_an_order_can_ask_for_together()
    {
        Problem problem = new TableInput("id,x,y,vehicle\ndepot,0,0\nA,1,1,van\nB,2,2,van-2; bike\n") { Vehicles = "id,count\nvan,2\nbroken,0\nbike,\n" }.Read();

        Assert.Equal(["van-1", "van-2", "bike"], problem.Vehicles.Select(vehicle => vehicle.Id));
        Assert.Equal([0, 1], problem.Stops[0].AllowedVehicles);
        Assert.Equal([1, 2], problem.Stops[1].AllowedVehicles);
    }

    [Fact]
    public void Flags_fill_what_a_row_leaves_blank()
    {
        Problem problem = new TableInput(Triangle, "capacity=10 shift=8-17") { Vehicles = "id,capacity,start,end\nV,,,\nW,20,9:00,12:00\n" }.Read();

        Assert.Equal([(10, Hours(8, 17)), (20, Hours(9, 12))], problem.Vehicles.Select(vehicle => (vehicle.Capacity[0], vehicle.Shift)));
    }

    [Theory]
    [InlineData("depot", "S", 1, 1)]
    [InlineData("depot", "north", 0, 0)]
    [InlineData("start,end", "N,S", 0, 1)]
    [InlineData("start,end", "S,none", 1, null)]
    [InlineData("depot,return", "S,no", 1, null)]
    [InlineData("start x,start y,end", "70,70,N", 3, 0)]
    public void A_vehicle_starts_and_ends_where_its_row_says(string headers, string cells, int? start, int? end)
    {
        Vehicle vehicle = new TableInput(TwoDepots) { Vehicles = $"id,{headers}\nV,{cells}\n" }.Read().Vehicles[0];

        Assert.Equal((start, end), (vehicle.Start, vehicle.End));
    }

    [Fact]
    public void A_uniform_fleet_is_dealt_out_to_the_depots_and_keeps_their_hours()
    {
        Problem problem = new TableInput(TwoDepots, "fleet=3 shift=6-12").Read();

        Assert.Equal([(0, Hours(7, 12)), (1, Hours(6, 12)), (0, Hours(7, 12))], problem.Vehicles.Select(vehicle => (vehicle.Start, vehicle.Shift)));
    }

    [Theory]
    [InlineData("id,capacity\nV,1", "the orders have several depots")]
    [InlineData("id,depot\nV,N\nv,S", "an earlier row has a vehicle 'v' too")]
    [InlineData("id,depot,shift\nV,N,17:00-20:00", "outside the hours at which the depot is open")]
    [InlineData("id,depot,max_distance\nV,N,150", "could be metres or kilometres")]
    [InlineData("id,depot,max_shift\nV,N,480", "add (h), (min) or (s) to the header")]
    [InlineData("id,depot,break_window\nV,N,11-13", "the break has times but no length")]
    [InlineData("id,depot", "there are no vehicles below the header")]
    [InlineData("colour\nblue", "no row has headers")]
    public void A_fault_of_the_vehicles_is_named_by_its_cause(string vehicles, string cause)
    {
        string error = new TableInput(TwoDepots) { Vehicles = vehicles }.Error();

        Assert.StartsWith("vans.csv", error);
        Assert.Contains(cause, error);
    }

    [Fact]
    public void A_fleet_size_beside_a_table_of_vehicles_is_refused() =>
        Assert.StartsWith("--fleet: ", new TableInput(Triangle, "fleet=2") { Vehicles = "id\nV\n" }.Error());
}
