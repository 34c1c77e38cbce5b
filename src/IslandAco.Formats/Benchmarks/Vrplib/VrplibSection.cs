using static System.FormattableString;

namespace IslandAco.Formats.Benchmarks.Vrplib;

/// <summary>A block of rows in a VRPLIB file.</summary>
internal sealed class VrplibSection
{
    public VrplibSection(string name, TextLine header, LineReader lines)
    {
        (Name, Header) = (name, header);
        Lines = [.. lines.TakeWhile(line => line.StartsWithNumber)];
        if (!header.Text.IsEmpty)
        {
            Lines.Insert(0, header);
        }
    }

    public string Name { get; }

    public TextLine Header { get; }

    public List<TextLine> Lines { get; }

    /// <summary>One value for each node or vehicle, from rows that begin with its number and may come in any order.</summary>
    /// <param name="count">How many rows there must be.</param>
    /// <param name="columns">The names of the values after the number; null for any number of them.</param>
    /// <param name="convert">Gets a row without its number.</param>
    public T[] Read<T>(int count, string[]? columns, Func<TextLine, double[], T> convert)
    {
        var results = new T[count];
        bool[] seen = new bool[count];
        string[]? allColumns = columns is null ? null : ["number", .. columns];
        foreach (TextLine line in Lines.Where(line => line.Text.Span is not "-1"))
        {
            double[] row = allColumns is null ? line.Numbers(ProblemLimits.Stops + 1) : line.Row(allColumns);
            int index = line.Whole(row[0], $"the number of a row in {Name}", 1, count) - 1;
            results[index] = seen[index] ? throw line.Error("duplicate-id", Invariant($"{Name} has two rows {index + 1}")) : convert(line, row[1..]);
            seen[index] = true;
        }

        int missing = Array.IndexOf(seen, false);
        return missing < 0 ? results : throw Header.Error("missing-row", Invariant($"{Name} should have {count} rows, but row {missing + 1} is missing"));
    }
}
