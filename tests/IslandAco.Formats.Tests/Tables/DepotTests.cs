using static IslandAco.Formats.Tests.Tables.TableInput;

namespace IslandAco.Formats.Tests.Tables;

public class DepotTests
{
    private const string Shops = "id,name,lat,lon\n007,Yard,50,8\n8,Shop,50.01,8\n";

    [Theory]
    [InlineData("007", 1, 8, 50)]
    [InlineData("yard", 1, 8, 50)]
    [InlineData("50.02,-0.5", 2, -0.5, 50.02)]
    [InlineData("-33.9, 18.4", 2, 18.4, -33.9)]
    public void A_depot_is_given_as_a_row_or_by_its_coordinates(string depot, int stops, double longitude, double latitude)
    {
        Problem problem = new TableInput(Shops) { Depots = [depot] }.Read();

        Assert.Equal((stops, new Point(longitude, latitude)), (problem.Stops.Count, problem.Places[problem.Vehicles[0].Start ?? -1]));
    }

    [Theory]
    [InlineData("9", "--depot: '9' is neither LAT,LON")]
    [InlineData("120.5,8", "--depot: '120.5' is not between -90 and 90 degrees")]
    public void A_depot_that_is_neither_is_refused(string depot, string error) => Assert.StartsWith(error, new TableInput(Shops) { Depots = [depot] }.Errors()[0].ToString());

    [Theory]
    [InlineData("is_depot", "1", "0")]
    [InlineData("Depot", "TRUE", "")]
    [InlineData("warehouse_flag", "Y", "N")]
    public void A_flag_column_marks_the_depot(string header, string yes, string no) =>
        Assert.Equal("1", new TableInput($"stop_id,lat,lon,{header}\n0,50,8,{yes}\n1,50.01,8,{no}\n").Stop().Id);

    [Fact]
    public void A_column_that_numbers_each_orders_depot_marks_none() =>
        Assert.Equal(2, new TableInput("id,type,x,y,depot\n1,depot,0,0,\nA,stop,1,1,1\nB,stop,2,2,\n").Read().Stops.Count);

    [Fact]
    public void A_name_marks_the_depot_only_if_nothing_else_does()
    {
        var named = new TableInput("id,name,lat,lon\n0,North Depot,50,8\n1,Shop,50.01,8\n");

        Assert.Equal("1", named.Stop().Id);
        Assert.Contains("row 2: no row is marked as a depot", Assert.Single(named.Warnings));
        Assert.Equal("1", new TableInput("id,name,lat,lon\ndepot,,50,8\n1,Paint Depot,50.01,8\n").Stop().Id);
    }

    [Fact]
    public void Depots_may_have_a_file_of_their_own()
    {
        Problem problem = new TableInput(Shops)
        {
            DepotsFile = "depot_id;depot_lat;depot_lon;opens;closes\nN;50,1;8;6:00;16:00\nS;49,9;8;7:00;15:00\n",
            Vehicles = "id,depot\nV,S\n",
        }.Read();

        Vehicle van = problem.Vehicles[0];
        Assert.Equal((2, new Point(8, 49.9), Hours(7, 15)), (problem.Stops.Count, problem.Places[van.Start ?? -1], van.Shift));
    }

    [Fact]
    public void Depots_may_have_a_sheet_of_their_own()
    {
        byte[] workbook = new WorkbookBuilder().Sheet("Depots", [["id", "x", "y"], ["N", 0, 900]]).Sheet("Tuesday", [["id", "x", "y"], ["A", 5, 5]]).ToArray();

        Problem problem = new TableInput(workbook).Read();

        Assert.Equal(("A", new Point(0, 900)), (problem.Stops.Single().Id, problem.Places[problem.Vehicles[0].Start ?? -1]));
    }
}
