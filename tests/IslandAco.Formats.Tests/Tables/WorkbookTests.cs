using System.IO.Compression;
using IslandAco.Formats.Tables;
using static IslandAco.Formats.Tests.Tables.TableInput;
using static IslandAco.Testing.WorkbookBuilder;

namespace IslandAco.Formats.Tests.Tables;

public class WorkbookTests
{
    private static readonly object?[][] Orders = [["id", "type", "x", "y", "delivery"], ["D", "depot", 0, 0], ["A", "stop", 3000, 0, 1.125]];
    private static readonly object?[][] Vans = [["id", "capacity"], ["V", 10]];

    public static TheoryData<double, string, double> StoredTimes => new()
    {
        { 8.5 / 24, "h:mm", 8.5 },
        { 8.5 / 24, "h:mm AM/PM", 8.5 },
        { 8.5 / 24, "General", 8.5 },
        { 0.5, "General", 12 },
        { 0.25, "General", 6 },
        { 25.5 / 24, "[h]:mm", 25.5 },
        { 25.5 / 24, "h:mm", 25.5 },
        { 47514 + (8.5 / 24), "yyyy-mm-dd hh:mm", 8.5 },
        { 8.3, "0.00", 8.5 },
        { 830, "0000", 8.5 },
    };

    [Fact]
    public void The_example_workbook_says_the_same_as_its_two_text_files()
    {
        static string Path(string name) => Repository.PathOf($"examples/day/{name}");
        var warnings = new List<string>();
        var vans = new TableOptions { Vehicles = new NamedFile("vans.csv", File.ReadAllBytes(Path("vans.csv"))) };
        Problem fromText = ProblemFile.Read(Path("orders.csv"), new ReadOptions { Table = vans, Warn = warnings.Add });
        Problem fromWorkbook = ProblemFile.Read(Path("day.xlsx"), new ReadOptions { Warn = warnings.Add });

        Assert.Equal((300, 13), (fromText.Stops.Count, fromText.Vehicles.Count));
        Assert.Equal(ProblemText.Of(fromText), ProblemText.Of(fromWorkbook));
        Assert.Empty(warnings);
    }

    [Theory]
    [InlineData("Vehicles", "Orders")]
    [InlineData("Sheet1", "Sheet2")]
    public void One_workbook_holds_both_tables_among_other_sheets(string vans, string orders)
    {
        var input = new TableInput(new WorkbookBuilder()
            .Sheet("Read me", [["Tuesday's plan"]]).Sheet("Old orders", Orders[..2], hidden: true).Sheet(vans, Vans).Sheet(orders, Orders).ToArray());
        Problem problem = input.Read();

        Assert.Equal((1.125, "V"), (Assert.Single(problem.Stops).Delivery[0], Assert.Single(problem.Vehicles).Id));
        Assert.Empty(input.Warnings);
    }

    [Fact]
    public void A_sheet_that_is_passed_over_draws_a_warning()
    {
        byte[] workbook = new WorkbookBuilder().Sheet("Monday", Orders).Sheet("Tuesday", Orders).Sheet("Vans", Vans).ToArray();

        Assert.Contains("sheet 'Tuesday': this sheet is not read", new TableInput(workbook).Warning());
    }

    [Theory]
    [MemberData(nameof(StoredTimes))]
    public void Times_are_read_as_Excel_stores_them(double value, string format, double hours) =>
        Assert.Equal([Hours(0, hours)], With("latest", new Formatted(value, format)).Stop().Windows);

    [Fact]
    public void A_service_time_may_be_stored_as_a_time() => Assert.Equal(900, With("service", TimeSpan.FromMinutes(15)).Stop().Service);

    [Fact]
    public void Ids_are_read_as_they_are_shown()
    {
        object?[][] rows = [["id", "x", "y"], ["depot", 0, 0], [new Formatted(7, "000"), 1, 1], [7, 2, 2], ["08", 3, 3], [123456789012345, 4, 4]];

        Assert.Equal(["007", "7", "08", "123456789012345"], new TableInput(new WorkbookBuilder().Sheet("A", rows).ToArray()).Read().Stops.Select(stop => stop.Id));
    }

    [Fact]
    public void A_formula_gives_its_stored_result() => Assert.Equal(6, With("delivery", new Formula("2*3", "6")).Stop().Delivery[0]);

    [Theory]
    [InlineData("#N/A", "#N/A")]
    [InlineData(null, "(formula without a stored result)")]
    public void A_formula_without_a_value_is_an_error_and_not_a_blank(string? result, string shown) =>
        Assert.StartsWith($"orders.csv, sheet 'Orders', row 3, column D (delivery): '{shown}'", With("delivery", new Formula("VLOOKUP(A3,B:C,2,0)", result)).Error());

    [Fact]
    public void A_cell_merged_over_several_rows_counts_in_each()
    {
        object?[][] rows = [["id", "x", "y", "latest"], ["depot", 0, 0], ["A", 1, 1, "9:00"], ["B", 2, 2], [], ["C", 3, 3]];
        Problem problem = new TableInput(new WorkbookBuilder().Sheet("Orders", rows, merged: "D3:D5").ToArray()).Read();

        Assert.Equal([[Hours(0, 9)], [Hours(0, 9)], []], problem.Stops.Select(stop => stop.Windows));
    }

    [Fact]
    public void A_workbook_that_unpacks_past_the_limit_is_refused()
    {
        using var bytes = new MemoryStream();
        bytes.Write(With(Orders));
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Update))
        {
            using Stream part = archive.CreateEntry("xl/sharedStrings.xml", CompressionLevel.Fastest).Open();
            part.Write(new byte[129 << 20]);
        }

        Assert.Equal("orders.csv: more than 128 MB once unpacked, which is the limit", new TableInput(bytes.ToArray()).Error());
    }

    [Fact]
    public void A_workbook_that_is_cut_short_is_refused() => Assert.Contains("damaged or cut short", new TableInput(With(Orders)[..^200]).Error());

    [Fact]
    public void An_old_or_locked_workbook_is_refused_with_advice() =>
        Assert.Contains("save it as plain .xlsx", new TableInput([0xD0, 0xCF, 0x11, 0xE0, 0xA1, 0xB1, 0x1A, 0xE1]).Error());

    private static byte[] With(object?[][] rows) => new WorkbookBuilder().Sheet("Orders", rows).ToArray();

    private static TableInput With(string header, object cell) => new(With([["id", "x", "y", header], ["depot", 0, 0], ["A", 1, 1, cell]]));
}
