using System.Text.Json;
using IslandAco.Formats.Json;
using IslandAco.Formats.Tables.Columns;

namespace IslandAco.Formats.Tables.Matrices;

/// <summary>Reads OSRM's "durations" and "distances", or one bare list of rows: seconds and metres, in the order of the places.</summary>
internal static class OsrmMatrixFile
{
    public static Travel Read(ReadOnlyMemory<byte> utf8, JsonSource source, Field usual, int size) => source.Guard(() =>
    {
        var reader = new Utf8JsonReader(utf8.Span, JsonSource.Leniency);
        TravelMatrix Matrix(ref Utf8JsonReader at, string path) =>
            JsonMatrix.Read(ref at, utf8.Length, source, path, least: double.MinValue) is var matrix && matrix.Size == size
                ? matrix
                : throw source.Error("bad-matrix", path, FormattableString.Invariant($"it has {matrix.Size} rows and needs {size}, one for each place"));

        if (reader.Read() && reader.TokenType == JsonTokenType.StartArray)
        {
            return MatrixFile.Of(usual, Matrix(ref reader, ""));
        }

        var travel = new Travel();
        while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
        {
            string? key = reader.GetString();
            reader.Read();
            travel = key switch
            {
                "durations" => travel with { Durations = Matrix(ref reader, key) },
                "distances" => travel with { Distances = Matrix(ref reader, key) },
                _ => travel,
            };
            reader.Skip();
        }

        return travel.UsesCoordinates ? throw source.Error("bad-matrix", "", "it has no key 'durations' or 'distances'") : travel;
    });
}
