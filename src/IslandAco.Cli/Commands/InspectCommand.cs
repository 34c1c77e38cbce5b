using System.CommandLine;
using System.Text.Json;
using IslandAco.Cli.Display;
using IslandAco.Formats;
using IslandAco.Formats.Tables;
using IslandAco.Formats.Tables.Mapping;
using IslandAco.Formats.Tables.Orders;

namespace IslandAco.Cli.Commands;

/// <summary><c>islandaco inspect</c>.</summary>
internal sealed class InspectCommand : Command
{
    private readonly Terminal terminal;
    private readonly Option<string> mappingFile;
    private readonly Option<bool> json;
    private readonly ProblemFlags problemFlags;

    public InspectCommand(Terminal terminal)
        : base("inspect", "Show how a problem is read, column by column, without solving it.")
    {
        this.terminal = terminal;
        mappingFile = this.Text("--out", "PATH", "Write the tables' column mapping, to be edited and given to --columns.");
        json = this.Switch(Flags.Json, "Print the reading as JSON.");
        problemFlags = new ProblemFlags(this);
        SetAction(RunAsync);
    }

    private async Task<int> RunAsync(ParseResult parsed, CancellationToken stop)
    {
        var warnings = new Warnings(terminal);
        using ProblemInput input = problemFlags.Open(parsed, terminal, warnings);
        TableSet? tables = null;
        Problem? problem = null;
        InputException? failure = null;
        try
        {
            problem = await input.ReadFilesAsync(opened => tables = opened, stop);
        }
        catch (InputException error) when (tables is not null)
        {
            // How the columns were read is most wanted when the reading fails.
            failure = error;
        }

        // A depot is given when solving, and its lack is no fault of the file.
        if (failure?.Errors is [{ Code: "no-depot" or "unknown-depot" } lack]
            && lack.Cause.EndsWith(Depots.HowToAdd, StringComparison.Ordinal))
        {
            warnings.Add(lack.ToString());
            failure = null;
        }

        if (parsed.GetValue(mappingFile) is { } path)
        {
            input.RefuseToOverwrite(path);
            AtomicFile.WriteText(path, MappingFile.Write(tables?.All
                ?? throw new InputException("bad-option", "--out", "only tables have a column mapping")));
            terminal.Say($"Wrote {path}");
        }

        if (parsed.GetValue(json))
        {
            PrintJson(problem, tables, warnings, failure);
        }
        else
        {
            terminal.Print(ReadingText.Lines(problem, tables));
        }

        return failure is null ? ExitCode.Success : App.Report(failure, terminal, asJson: false);
    }

    private void PrintJson(Problem? problem, TableSet? tables, Warnings warnings, InputException? failure)
    {
        using (var writer = new Utf8JsonWriter(terminal.Output, JsonResult.WriterOptions))
        {
            JsonResult.Begin(writer, failure is null ? ExitCode.Success : ExitCode.BadInput);
            if (problem is not null)
            {
                writer.WriteString("name", problem.Name);
                writer.WriteNumber("stops", problem.Stops.Count);
                writer.WriteNumber("vehicles", problem.Vehicles.Count);
            }

            if (failure is not null)
            {
                JsonResult.WriteErrors(writer, failure.Message, failure.Errors);
            }

            ReadingResult.Write([.. tables?.All.Select(TableSummary.Of) ?? []], writer);
            writer.WritePropertyName("warnings");
            JsonSerializer.Serialize(writer, warnings.Shown);
            writer.WriteEndObject();
        }

        terminal.Print([""]);
    }
}
