using System.CommandLine;
using IslandAco.Formats;
using IslandAco.Formats.Tables;

namespace IslandAco.Cli.Commands;

/// <summary>The flags that describe the columns, the depots, the fleet and the travel times for a table of orders.</summary>
internal sealed class TableFlags
{
    private readonly Option<string>[] flags =
    [
        Flag("vehicles", "FILE", "A table of vehicles (CSV or .xlsx) for a table of orders."),
        Flag("fleet", "N", "The number of identical vehicles. Default: as many as the orders need."),
        Flag("capacity", "AMOUNT[,AMOUNT...]", "What each vehicle carries, one amount for each kind of load."),
        Flag("shift", "FROM-TO|LENGTH", "The working hours, as in 8:00-17:00, or the longest shift, as in 8h."),
        Flag("speed", "KM/H", $"The speed along lines between coordinates. Default: {TableOptions.DefaultSpeed}."),
        Flag("detour", "FACTOR", "Lengthens lines between coordinates to stand in for roads, as in 1.3. Default: 1."),
        Flag("matrix", "FILE", "Travel times between the orders' ids: a table in minutes, or OSRM's JSON."),
        Flag("distance-matrix", "FILE", "Distances between the orders' ids: a table in metres."),
        Flag("depots", "FILE", "A table of depots for a table of orders."),
        Flag("columns", "FILE", "A saved column mapping, as 'inspect --out' writes it."),
    ];

    private readonly Option<string[]> depot = new("--depot")
    {
        HelpName = "LAT,LON|ID",
        Description = "A depot, by its coordinates or as a row of the orders. May be repeated.",
    };

    private readonly Option<string[]> column = new("--column")
    {
        HelpName = "HEADER=MEANING",
        Description = "What a column means, as in \"Gross Wt (kg)=delivery\", \"Notes=ignore\" or \"Fridge=skill chilled if Y\". May be repeated.",
    };

    public void AddTo(Command command)
    {
        foreach (Option flag in (Option[])[.. flags, depot, column])
        {
            command.Options.Add(flag);
        }
    }

    /// <summary>Parses the flags and reads the files that they name.</summary>
    public TableOptions Read(ParseResult result)
    {
        string? ValueOf(string name) => result.GetValue(flags.Single(flag => flag.Name == $"--{name}"));
        NamedFile? Open(string name) => ValueOf(name) is { } path ? new NamedFile(path, InputFile.Read(path)) : null;

        return TableOptions.Parse(ValueOf) with
        {
            Vehicles = Open("vehicles"),
            Matrix = Open("matrix"),
            DistanceMatrix = Open("distance-matrix"),
            DepotsFile = Open("depots"),
            ColumnsFile = Open("columns"),
            Depots = result.GetValue(depot) is [_, ..] depots ? depots : null,
            Columns = result.GetValue(column) is [_, ..] columns ? columns : null,
        };
    }

    private static Option<string> Flag(string name, string value, string description) =>
        new($"--{name}") { HelpName = value, Description = description };
}
