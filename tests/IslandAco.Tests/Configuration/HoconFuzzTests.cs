using System.Text;
using IslandAco.Configuration;

namespace IslandAco.Tests.Configuration;

public sealed class HoconFuzzTests
{
    private const string Sample = """
        # A comment
        islandaco {
          solver { algorithms = [iaco, "racs"], seed = 3, time = 2.5 }
          iaco.beta = 2 // another
          iaco.alpha = ${islandaco.iaco.beta}
        }
        akka.loglevel : "DEBUG"
        """;

    [Fact]
    public async Task A_damaged_file_is_read_or_refused_clearly()
    {
        using var folder = new TempFolder();
        (int accepted, int refused) = await Fuzz.RunAsync([Encoding.UTF8.GetBytes(Sample)], bytes =>
        {
            File.WriteAllBytes(folder.PathOf("my.hocon"), bytes);
            SolverSettings.Read(SettingsLoader.Load(folder.PathOf("my.hocon"), []).Settings);
        });

        Assert.True(accepted > 0 && refused > 0);
    }
}
