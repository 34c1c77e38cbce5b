using System.Text.Json;
using IslandAco.Formats.Tables.Columns;

namespace IslandAco.Formats.Tables.Matrices;

/// <summary>Reads OSRM's "durations" and "distances", or one bare array of rows: seconds and metres, in the order of the places.</summary>
internal static class JsonMatrix
{
    public static Travel Read(NamedFile file, Field usual, int size)
    {
        var reader = new Utf8JsonReader(TextDecoding.ToUtf8(file.Content).Span, new JsonReaderOptions { AllowTrailingCommas = true });
        try
        {
            if (reader.Read() && reader.TokenType == JsonTokenType.StartArray)
            {
                return MatrixFile.Of(usual, size, Cells(ref reader, file.Name, size));
            }

            var travel = new Travel();
            while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
            {
                bool durations = reader.ValueTextEquals("durations");
                if (!durations && !reader.ValueTextEquals("distances"))
                {
                    reader.Skip();
                    continue;
                }

                reader.Read();
                var matrix = TravelMatrix.Adopt(size, Cells(ref reader, $"{file.Name}, {(durations ? "durations" : "distances")}", size));
                travel = durations ? travel with { Durations = matrix } : travel with { Distances = matrix };
            }

            return travel.UsesCoordinates ? throw new InputException("bad-matrix", file.Name, "it has no key 'durations' or 'distances'") : travel;
        }
        catch (JsonException error)
        {
            throw new InputException("bad-json", FormattableString.Invariant($"{file.Name}, line {error.LineNumber + 1}"), "this is not valid JSON");
        }
    }

    private static double[] Cells(ref Utf8JsonReader reader, string place, int size)
    {
        var cells = new List<double>();
        int row = 0;
        bool square = reader.TokenType == JsonTokenType.StartArray;
        while (square && reader.Read() && reader.TokenType != JsonTokenType.EndArray)
        {
            square = reader.TokenType == JsonTokenType.StartArray && row < size;
            for (int column = 0; square && reader.Read() && reader.TokenType != JsonTokenType.EndArray; column++)
            {
                cells.Add(reader.TokenType == JsonTokenType.Null ? double.PositiveInfinity
                    : reader.TokenType == JsonTokenType.Number && reader.TryGetDouble(out double value) && value >= 0 ? value
                    : throw new InputException("bad-matrix", FormattableString.Invariant($"{place}[{row}][{column}]"), "a cell is a number from 0 up, or null"));
                square = column < size;
            }

            square &= cells.Count == ++row * size;
        }

        return square && row == size
            ? [.. cells]
            : throw new InputException("bad-matrix", place, FormattableString.Invariant($"it needs {size} rows of {size} cells, one for each place"));
    }
}
