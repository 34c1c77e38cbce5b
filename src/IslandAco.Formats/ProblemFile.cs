using IslandAco.Formats;
using IslandAco.Formats.Benchmarks;

namespace IslandAco;

/// <summary>Reads a problem in any supported format, which is recognised from the content.</summary>
public static class ProblemFile
{
    /// <summary>Reads and validates a file.</summary>
    /// <param name="path">The file.</param>
    /// <param name="options">Choices that replace the file's own.</param>
    /// <exception cref="InputException">The file cannot be read, or does not hold a usable problem.</exception>
    public static Problem Read(string path, ReadOptions? options = null) => Read(InputFile.Read(path), path, options ?? new());

    /// <summary>Reads a stream to its end and validates it. No file or network address named in it is ever opened.</summary>
    /// <param name="stream">The content; it is left open.</param>
    /// <param name="name">What to call it in errors and reports.</param>
    /// <param name="options">Choices that replace the content's own.</param>
    /// <exception cref="InputException">It does not hold a usable problem.</exception>
    public static Problem Read(Stream stream, string name, ReadOptions? options = null) =>
        Read(InputFile.Read(stream, name), name, options ?? new());

    private static Problem Read(ArraySegment<byte> bytes, string name, ReadOptions options)
    {
        Problem problem = Parse(bytes, name, options);
        problem = problem with
        {
            Name = problem.Name.Length > 0 ? problem.Name : Path.GetFileNameWithoutExtension(name),
            Objective = options.Objective ?? problem.Objective,
            Rounding = options.Rounding ?? problem.Rounding,
        };
        problem = options.Customers is { } customers ? FirstCustomers.Keep(problem, customers, name) : problem;
        return options.Vehicles is { } vehicles ? FleetSize.Change(problem, vehicles, name) : problem;
    }

    private static Problem Parse(ArraySegment<byte> bytes, string name, ReadOptions options) =>
        BenchmarkFile.TryRead(TextDecoding.Decode(bytes), name, options.Warn ?? (_ => { }))
        ?? throw new InputException("unknown-format", name, "the format is not recognised");
}
