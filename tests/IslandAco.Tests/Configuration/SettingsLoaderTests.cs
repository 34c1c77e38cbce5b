using IslandAco.Configuration;

namespace IslandAco.Tests.Configuration;

public sealed class SettingsLoaderTests : IDisposable
{
    private readonly string file = Path.GetTempFileName();

    public void Dispose() => File.Delete(file);

    [Fact]
    public void Flags_override_the_file_and_the_file_overrides_the_defaults()
    {
        Settings settings = Load("islandaco.solver { seed = 5, islands = 3 }", SettingOverride.Parse("islandaco.solver.seed=9", "--set")).Settings;

        Assert.Equal(["9", "3", "focused"], new[] { "solver.seed", "solver.islands", "solver.algorithms" }.Select(settings.Text));
    }

    [Theory]
    [InlineData("islandaco {\r\n  solver.algorithms = [iaco, \"racs\"] # two } kinds\r\n}\r\n")]
    [InlineData("\uFEFFislandaco: { solver { algorithms: [\n iaco\n racs\n] } } // {")]
    [InlineData("islandaco.solver.algorithms = \"iaco,racs\"")]
    [InlineData("akka.x = racs\nislandaco.solver.algorithms = [iaco, ${akka.x}]")]
    public void A_list_reads_the_same_however_it_is_written(string text) =>
        Assert.Equal("iaco,racs", Load(text).Settings.Text("solver.algorithms"));

    [Theory]
    [InlineData("")]
    [InlineData("# nothing yet\n")]
    [InlineData("islandaco { }")]
    public void A_file_without_settings_changes_nothing(string text) => Assert.Equal(SettingsLoader.Defaults.Values, Load(text).Settings.Values);

    [Fact]
    public void The_akka_block_is_kept() => Assert.Equal("DEBUG", Load("akka { loglevel = DEBUG }").Akka.GetString("akka.loglevel"));

    [Theory]
    [InlineData("islandaco {\n solver {\n  sead = 1\n }\n}", 3, "no such setting; solver has algorithms")]
    [InlineData("\nsolver.seed = 1", 2, "inside islandaco")]
    [InlineData("islandaco {\n solver {\n  seed = 1\n}", 1, "never closed")]
    [InlineData("islandaco { }\n}\nislandaco.solver.seed = 2", 2, "closes nothing")]
    [InlineData("islandaco.solver {\n algorithms = [iaco\n}", 2, "never closed")]
    [InlineData("islandaco.solver.algorithms += iaco", 1, "+=")]
    [InlineData("\ninclude file(\"other.hocon\")", 2, "include")]
    [InlineData("islandaco.solver.seed = ${?SEED}", 1, "environment")]
    [InlineData("islandaco.solver.seed = ${islandaco.solver.seed}", 1, "plain value")]
    [InlineData("islandaco.solver.seed =\nislandaco.solver.time = 2", 1, "no value")]
    [InlineData("islandaco.solver.seed 4", 1, "expected '='")]
    [InlineData("islandaco.solver { seed = 4 time = 2 }", 1, "one setting per line")]
    [InlineData("\n\nakka.x = \"open", 3, "quotation mark")]
    [InlineData("\nislandaco.solver { seed = 3, /* = 2.5 }", 2, "not valid HOCON")]
    public void A_fault_is_refused_with_its_file_and_line(string text, int line, string cause)
    {
        InputError error = Assert.Single(Assert.Throws<InputException>(() => Load(text)).Errors);

        Assert.StartsWith($"{file}: line {line}", error.Place, StringComparison.Ordinal);
        Assert.Contains(cause, error.Cause, StringComparison.Ordinal);
    }

    [Fact]
    public void A_value_out_of_range_names_the_line_that_set_it()
    {
        Settings settings = Load("\nislandaco.solver.islands = 0").Settings;

        Assert.Equal($"{file}: line 2: islandaco.solver.islands", Assert.Throws<InputException>(() => settings.Integer("solver.islands", 1, 9)).Errors[0].Place);
    }

    [Fact]
    public void Deep_nesting_is_refused_before_it_can_overflow_the_stack() =>
        Assert.Contains("nested", Assert.Throws<InputException>(() => Load(string.Concat(Enumerable.Repeat("a {", 50_000)))).Message, StringComparison.Ordinal);

    [Fact]
    public void Any_soup_of_tokens_gives_settings_or_an_input_error()
    {
        string[] tokens = ["islandaco.solver.seed", "islandaco", ".", "akka", "akka.a = 1\n", " ", "\n", "{", "}", "[", "]", "=", ",", "\"", "1", "${akka.a}", "\\"];
        var random = new RandomStream(1);
        for (int round = 0; round < 2000; round++)
        {
            string text = string.Concat(Enumerable.Range(0, random.Next(10)).Select(_ => tokens[random.Next(tokens.Length)]));
            Assert.True(Record.Exception(() => Load(text)) is null or InputException, text);
        }
    }

    private LoadedSettings Load(string text, params SettingOverride[] flags)
    {
        File.WriteAllText(file, text);
        return SettingsLoader.Load(file, flags);
    }
}
