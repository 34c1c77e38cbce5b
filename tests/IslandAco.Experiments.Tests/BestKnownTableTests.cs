using System.Text;

namespace IslandAco.Experiments.Tests;

public sealed class BestKnownTableTests : IDisposable
{
    private const string Table = """
        instance,file,objective,rounding,vehicles,cost
        R101,a/R101.txt,vehicles,none,2,60.5
        R101,a/R101.txt,distance,dimacs,2,61
        R101.2,a/R101.txt,distance,dimacs,1,40
        R101,a/R101.txt,makespan,explicit,,
        R101,b/R101.txt,vehicles,none,1,80

        """;

    private readonly Laboratory lab = new();

    public BestKnownTableTests()
    {
        lab.Write("a/R101.txt", Laboratory.Line(3));
        lab.Write("b/R101.txt", Laboratory.Line(4));
        lab.Write("copy/R101.txt", Laboratory.Line(3));
        lab.Write("edited/a/R101.txt", Laboratory.Line(5));
    }

    public void Dispose() => lab.Dispose();

    [Theory]
    [InlineData("a", Objective.Vehicles, Rounding.None, null, 60.5)]
    [InlineData("b", Objective.Vehicles, Rounding.None, null, 80.0)]
    [InlineData("copy", Objective.Vehicles, Rounding.None, null, 60.5)]
    [InlineData("edited/a", Objective.Vehicles, Rounding.None, null, null)]
    [InlineData("a", Objective.Distance, Rounding.Dimacs, null, 61.0)]
    [InlineData("a", Objective.Distance, Rounding.Dimacs, 2, 40.0)]
    [InlineData("a", Objective.Vehicles, Rounding.None, 2, null)]
    [InlineData("a", Objective.Distance, Rounding.None, null, null)]
    [InlineData("a", Objective.Vehicles, Rounding.Dimacs, null, null)]
    [InlineData("a", Objective.Duration, Rounding.None, null, null)]
    public void A_value_counts_only_for_the_same_file_size_objective_and_rounding(string set, Objective objective, Rounding rounding, int? customers, double? cost)
    {
        Instance instance = InstanceIn(set, new ReadOptions { Objective = objective, Rounding = rounding, Customers = customers });

        Assert.Equal(cost, new BestKnownTable(lab.Write("known.csv", Table)).Find(instance)?.Cost);
    }

    [Theory]
    [InlineData("File;Objective;Rounding;Vehicles;Cost\r\na\\R101.txt;Vehicles;None;2;60,5\r\n;;;;\r\n")]
    [InlineData("Best known values\n\nfile\tobjective\trounding\tvehicles\tcost\na/R101.txt\tvehicles\tnone\t2\t60.5\n")]
    public void A_table_saved_by_a_spreadsheet_reads_the_same(string text) =>
        Assert.Equal(new BestKnown(60.5, 2), new BestKnownTable(lab.Write("known.csv", text)).Find(InstanceIn("a", new())));

    [Theory]
    [InlineData("file,cost\nx,1\n", "objective, rounding")]
    [InlineData("file,objective,rounding,cost\nx,speed,none,1\n", "row 2")]
    [InlineData("file,objective,rounding,cost\nx,distance,none,0\n", "above 0")]
    [InlineData("file,objective,rounding,cost\nx,vehicles,none,5\n", "vehicles")]
    public void A_bad_table_is_refused_with_its_cause(string text, string words) =>
        Assert.Contains(words, Assert.Throws<InputException>(() => new BestKnownTable(lab.Write("known.csv", text))).Message, StringComparison.Ordinal);

    [Fact]
    public async Task Fuzzed_tables_read_or_are_refused()
    {
        Instance instance = InstanceIn("a", new());
        (int accepted, int refused) = await Fuzz.RunAsync([Encoding.UTF8.GetBytes(Table)], cases: 300, parse: bytes =>
        {
            File.WriteAllBytes(lab.PathOf("known.csv"), bytes);
            new BestKnownTable(lab.PathOf("known.csv")).Find(instance);
        });

        Assert.True(accepted > 0 && refused > 0);
    }

    [Theory]
    [InlineData("R101.txt", "set R1")]
    [InlineData("RC2_10_3.vrp", "set RC2_10")]
    [InlineData("lrc104.txt", "set LRC1")]
    [InlineData("SCA3-0.vrpspd", "set SCA3")]
    [InlineData("X-n101-k25.vrp", "set")]
    public void Instances_fall_into_the_classes_that_papers_use(string name, string expected)
    {
        string file = lab.Write($"set/{name}", Laboratory.Line(1));

        Assert.Equal(expected, Instance.Of(file, ProblemFile.Read(file), null).Class);
    }

    private Instance InstanceIn(string set, ReadOptions options) =>
        Instance.Of(lab.PathOf($"{set}/R101.txt"), ProblemFile.Read(lab.PathOf($"{set}/R101.txt"), options), options.Customers);
}
