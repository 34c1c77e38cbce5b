using System.Text.Json;
using static System.FormattableString;

namespace IslandAco.Formats.Json;

/// <summary>Reads a square list of lists into one array, with no other copy. A null cell is an unreachable pair.</summary>
internal static class JsonMatrix
{
    /// <param name="reader">Stands on the opening bracket, and is left on the closing one.</param>
    /// <param name="length">The length of the whole text.</param>
    /// <param name="source">The input.</param>
    /// <param name="path">The matrix's JSON path.</param>
    /// <param name="least">The smallest cell that is taken.</param>
    public static TravelMatrix Read(ref Utf8JsonReader reader, int length, JsonSource source, string path, double least = 0)
    {
        int size = FirstRowLength(reader);
        if (size is 0 or > InputLimits.MatrixSize)
        {
            throw source.Error(size == 0 ? "wrong-type" : "too-large", path, Invariant($"expected a list of 1 to {InputLimits.MatrixSize:N0} rows of numbers"));
        }

        // A cell takes two bytes at least. Where the text is too short for them all, only the error is looked for.
        double[] cells = new double[2L * size * size <= length - reader.BytesConsumed ? size * size : 0];
        int row = 0;
        for (; reader.Read() && reader.TokenType != JsonTokenType.EndArray; row++)
        {
            Span<double> target = row < size && cells.Length > 0 ? cells.AsSpan(row * size, size) : [];
            int count = ReadRow(ref reader, target, source, path, row, least);
            if (count != size)
            {
                throw source.Error("wrong-matrix-size", Invariant($"{path}[{row}]"), Invariant($"this row has {count} cells, but the first has {size}"));
            }
        }

        return row == size
            ? TravelMatrix.Adopt(size, cells)
            : throw source.Error("wrong-matrix-size", path, Invariant($"a matrix must be square, but this has {row} rows of {size} cells"));
    }

    private static int FirstRowLength(Utf8JsonReader ahead)
    {
        int count = 0;
        if (ahead.TokenType == JsonTokenType.StartArray && ahead.Read() && ahead.TokenType == JsonTokenType.StartArray)
        {
            for (; count <= InputLimits.MatrixSize && ahead.Read() && ahead.TokenType != JsonTokenType.EndArray; count++)
            {
                ahead.Skip();
            }
        }

        return count;
    }

    private static int ReadRow(ref Utf8JsonReader reader, Span<double> target, JsonSource source, string path, int row, double least)
    {
        if (reader.TokenType != JsonTokenType.StartArray)
        {
            throw source.Error("wrong-type", Invariant($"{path}[{row}]"), "expected a list of numbers");
        }

        int column = 0;
        for (; reader.Read() && reader.TokenType != JsonTokenType.EndArray; column++)
        {
            double cell = reader.TokenType switch
            {
                JsonTokenType.Null => double.PositiveInfinity,
                JsonTokenType.Number when reader.TryGetInt32(out int whole) => whole,
                JsonTokenType.Number when reader.TryGetDouble(out double number) => number,
                _ => double.NaN,
            };
            if (!(cell >= least))
            {
                string code = cell < 0 ? "out-of-range" : "wrong-type";
                throw source.Error(code, Invariant($"{path}[{row}][{column}]"), "a cell must be a number of 0 or more, or null where there is no way");
            }

            source.SawFraction |= cell != Math.Floor(cell);
            if (column < target.Length)
            {
                target[column] = cell;
            }
        }

        return column;
    }
}
