using System.Globalization;
using System.Text;

namespace IslandAco.Formats.Tests.Tables;

public class SavedFormTests
{
    private const string Clean = """
        id,type,name,lat,lon,delivery,earliest,latest,service
        D,depot,Yard,52.25,-1.05,,6:30,18:00,
        007,stop,Café €uro,52.3,-1.1,1200.5,8:30,13:00,7.5
        8,stop,Inn,52.2,-1.125,3,9:00,17:00,10

        """;

    private static readonly string Continental = Clean.Replace(',', ';').Replace('.', ',');

    private static readonly Dictionary<string, string> Forms = new()
    {
        ["semicolons"] = Clean.Replace(',', ';'),
        ["tabs"] = Clean.Replace(',', '\t'),
        ["bars"] = Clean.Replace(',', '|'),
        ["decimal commas"] = Continental,
        ["decimal commas and dotted times"] = Continental.Replace(':', '.'),
        ["grouped thousands"] = Continental.Replace("1200,5", "1.200,5"),
        ["thousands grouped by spaces"] = Continental.Replace("1200,5", "1\u00A0200,5"),
        ["quoted decimal commas"] = string.Join('\n', Continental.Split('\n').Select(line => $"\"{line.Replace(";", "\",\"")}\"")),
        ["Excel's separator line"] = "sep=;\n" + Continental,
        ["CRLF"] = Clean.Replace("\n", "\r\n"),
        ["CR"] = Clean.Replace('\n', '\r'),
        ["no last line end"] = Clean.TrimEnd(),
        ["spaces"] = Clean.Replace(",", " , "),
        ["title rows"] = "Orders for Tuesday, north\nDepot,Averley\n\n" + Clean,
        ["empty rows"] = "\n" + Clean.Replace("\n", "\n,,,,,,,,\n\n"),
        ["empty columns"] = "," + Clean.Replace("\n", ",,\n,"),
        ["a total"] = Clean + "Total,,,,,1203.5,,,17.5\n",
        ["a comment"] = Clean + "# exported on Monday\n",
        ["the header again"] = Clean.Replace("8,stop", Clean.Split('\n')[0] + "\n8,stop"),
        ["marks for nothing"] = Clean.Replace(",,6:30,18:00,", ",-,6:30,18:00,N/A"),
        ["zeros kept by a formula"] = Clean.Replace("007", "\"=\"\"007\"\"\""),
        ["compass points"] = Clean.Replace("52.25,-1.05", "52.25° N,1.05° W"),
    };

    public static TheoryData<string> FormNames => [.. Forms.Keys];

    [Theory]
    [MemberData(nameof(FormNames))]
    public void A_file_as_people_save_it_reads_like_a_clean_one(string form) => AssertClean(Encoding.UTF8.GetBytes(Forms[form]));

    [Theory]
    [InlineData(65001, true)]
    [InlineData(1200, true)]
    [InlineData(1200, false)]
    [InlineData(1201, true)]
    [InlineData(1252, false)]
    public void Every_usual_encoding_reads_alike(int codePage, bool marked)
    {
        Encoding encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);

        AssertClean([.. marked ? encoding.Preamble : [], .. encoding.GetBytes(Continental)]);
    }

    [Theory]
    [InlineData("de-DE")]
    [InlineData("tr-TR")]
    [InlineData("fi-FI")]
    [InlineData("ar-SA")]
    public void The_culture_changes_nothing_that_is_read_or_written(string culture)
    {
        static string Run(CultureInfo culture)
        {
            CultureInfo before = CultureInfo.CurrentCulture;
            CultureInfo.CurrentCulture = culture;
            try
            {
                Problem problem = new TableInput(Clean.Replace("id,", "ID,"), "speed=22.5 capacity=2000.5 shift=7.5h").Read();
                Solution solution = Checker.Check(problem, new Plan([new(0, [1, 0])]));
                return ProblemText.Of(problem) + Output.Text(solution, "csv") + Output.Text(solution, "geojson") + new TableInput(Clean.Replace("52.3", "152.3")).Error();
            }
            finally
            {
                CultureInfo.CurrentCulture = before;
            }
        }

        Assert.Equal(Run(CultureInfo.InvariantCulture), Run(new CultureInfo(culture)));
    }

    [Theory]
    [InlineData("1.200", "2,5", 1200)]
    [InlineData("1.200", "2.5", 1.2)]
    [InlineData("1,200", "2.5", 1200)]
    [InlineData("1,200", "2,5", 1.2)]
    public void The_other_numbers_tell_thousands_from_decimals(string cell, string other, double amount) =>
        Assert.Equal(amount, new TableInput($"id;x;y;delivery\ndepot;0;0\nA;1;1;{cell}\nB;2;2;{other}\n").Read().Stops[0].Delivery[0]);

    [Fact]
    public void A_number_that_nothing_settles_is_refused() =>
        Assert.Contains("row 3, column D (delivery): '1.200' could be 1.200 or 1200", new TableInput("id;x;y;delivery\ndepot;0;0\nA;1;1;1.200\n").Error());

    [Theory]
    [InlineData("\"The \"\"Inn\"\"; a,\r\nb\"", "The \"Inn\"; a,\nb")]
    [InlineData("5\" pipe", "5\" pipe")]
    public void Quotes_line_breaks_and_separators_in_cells_are_kept(string cell, string text) => Assert.Equal(text, TableInput.OneStop("name", cell).Stop().Description);

    private static void AssertClean(byte[] content)
    {
        var input = new TableInput(content, "capacity=2000");

        Assert.Equal(ProblemText.Of(new TableInput(Clean, "capacity=2000").Read()), ProblemText.Of(input.Read()));
        Assert.Empty(input.Warnings);
    }
}
