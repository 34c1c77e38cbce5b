using System.Text.Json;

namespace IslandAco.Formats;

/// <summary>The key <c>reading</c> of a JSON result: how each table was read.</summary>
internal static class ReadingResult
{
    private static readonly JsonSerializerOptions Options = new() { PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower };

    public static void Write(IReadOnlyList<TableReading> tables, Utf8JsonWriter writer)
    {
        if (tables.Count > 0)
        {
            writer.WritePropertyName("reading");
            JsonSerializer.Serialize(writer, tables, Options);
        }
    }
}
