using IslandAco.Formats.Tables.Mapping;
using static IslandAco.Formats.Tests.Tables.TableInput;

namespace IslandAco.Formats.Tests.Tables;

public class MappingTests
{
    internal const string Orders = """
        Auftrag;Nord;Ost;Masse (kg);Von;Bis;Halt;Zone;Preis;Notiz
        A;48,1;11,5;;7:00;18:00;;;;
        B;48,2;11,6;12,5;8:00;12:00;300;Frost;5 EUR;Hof
        C;48,3;11,6;10;9:00;13:00;120;Trocken;7 EUR;

        """;

    internal const string Vehicles = "Wagen;Nutzlast;Aggregat\nV1;900;Y\nV2;500;N\n";

    [Fact]
    public void A_mapping_of_version_1_reads_tables_whose_headers_mean_nothing_by_themselves()
    {
        var input = new TableInput(Orders) { Vehicles = Vehicles, Depots = ["A"], ColumnsFile = Inputs.Sample("columns-1.txt") };
        Problem problem = input.Read();

        Assert.Equal(
            [("B", 12.5, Hours(8, 12), 300, "cold"), ("C", 10.0, Hours(9, 13), 120.0, "")],
            problem.Stops.Select(stop => (stop.Id, stop.Delivery[0], stop.Windows[0], stop.Service, string.Concat(stop.Skills))));
        Assert.Equal([("V1", 900, "cold"), ("V2", 500.0, "")], problem.Vehicles.Select(van => (van.Id, van.Capacity[0], string.Concat(van.Skills))));
        Assert.Equal(["Zone", "Preis", "Notiz"], problem.Stops[0].Notes.Select(note => note.Key));
        Assert.Empty(input.Warnings);
    }

    [Theory]
    [InlineData("Sales Order,GPS Lat,GPS Long,Gross Wt (kg),Time,Time,amount,a=b\nA,50.1,8,3,9:00,10:00,2,x\n", "Reg,start,end,Fridge\nV,8:00,17:00,Y\n")]
    [InlineData("Sales Order,type,lat,lon,earliest 2 (min)\nW,depot,50,8\nSO-1,stop,50.1,8,510\n", "Reg,start,end,Fridge\nV,8:00,17:00,Y\n")]
    public void A_written_mapping_reads_the_tables_as_they_were_read_and_keeps_their_warnings(string orders, string vehicles)
    {
        var first = new TableInput(orders) { Vehicles = vehicles, Depots = orders.Contains("type") ? [] : ["50,8"] };
        string read = ProblemText.Of(first.Read());

        var second = new TableInput(orders) { Vehicles = vehicles, Depots = first.Depots, ColumnsFile = MappingFile.Write(first.Tables!.All) };

        Assert.Equal(read, ProblemText.Of(second.Read()));
        Assert.Equal(first.Warnings, second.Warnings);
    }

    [Fact]
    public void A_flag_outranks_the_file_and_the_file_outranks_the_header()
    {
        Stop stop = new TableInput("id,x,y,service,Halt,weight\ndepot,0,0\nA,3000,0,1,2,3\n")
        {
            ColumnsFile = "service = ignore\nHalt = setup\nweight = pickup\n",
            Columns = ["HALT=service"],
        }.Stop();

        Assert.Equal((120, 0, 3), (stop.Service, stop.Setup, stop.Pickup[0]));
    }

    [Theory]
    [InlineData("Weight", "is not of the form HEADER=MEANING")]
    [InlineData("delivery=heavy", "'heavy' is not a meaning")]
    [InlineData("Wieght=delivery", "has a column 'Wieght'; the headers are id, type, x, y, delivery")]
    [InlineData("delivery=capacity", "no table that can take this meaning")]
    public void A_faulty_rule_is_refused_with_its_cause(string rule, string cause)
    {
        string error = new TableInput(Triangle) { Columns = [rule] }.Error();

        Assert.StartsWith("--column: ", error);
        Assert.Contains(cause, error);
    }

    [Fact]
    public void A_saved_rule_whose_column_has_gone_draws_a_warning() =>
        Assert.StartsWith("columns.txt, line 2: ", new TableInput(Triangle, "capacity=9") { ColumnsFile = "Notes = ignore\nHalt = service\n" }.Warning());

    [Fact]
    public void A_skill_that_no_row_meets_draws_a_warning() => Assert.Contains(
        "the column holds 'Chilled'", new TableInput("id,x,y,Zone\ndepot,0,0\nA,1,1,Chilled\n") { Columns = ["Zone=skill cold if Chiled"] }.Warning());

    [Fact]
    public void A_mapping_of_a_later_version_or_past_the_limit_is_refused()
    {
        Assert.Contains("newer version", new TableInput(Triangle) { ColumnsFile = "# IslandAco column mapping, version 2\n" }.Error());
        Assert.Contains("1,500 lines", new TableInput(Triangle) { ColumnsFile = string.Concat(Enumerable.Repeat("a = ignore\n", 1501)) }.Error());
    }

    [SharedFact]
    public void The_wholesalers_export_is_read_through_the_library_with_two_rules()
    {
        Problem problem = ProblemFile.Read(Repository.Shared("cases/wholesaler/export.csv"), new ReadOptions
        {
            VehiclesFile = Repository.Shared("cases/wholesaler/fleet.csv"),
            Depots = ["53.77,-1.52"],
            Columns = ["Temp Zone=skill chilled if Chilled", "Fridge=skill chilled if Y"],
        });

        (Stop stop, Vehicle van) = (problem.Stops[1], problem.Vehicles[0]);
        Assert.Equal((150, 35, 7), (problem.Stops.Count, problem.Stops.Count(one => one.Skills is ["chilled"]), problem.Vehicles.Count(one => one.Skills is ["chilled"])));
        Assert.Equal(("SO-24002", 39.5, 1, Hours(7, 11), 360), (stop.Id, stop.Delivery[0], stop.Delivery[1], stop.Windows[0], stop.Service));
        Assert.Equal(("V1", 900, 16, Hours(5.5, 16.5)), (van.Id, van.Capacity[0], van.Capacity[1], van.Shift));
        Assert.Equal(0.45, van.CostPerDistance * 1609.344, 9);
    }
}
