using System.Text.Json;
using System.Text.Json.Serialization;

namespace IslandAco.Formats.Reports;

/// <summary>How data reaches a page's script. It is private to the pages, and no stored format.</summary>
internal static class PageJson
{
    /// <summary>The default encoder must stay: it escapes angle brackets, so that no text can close the element around it.</summary>
    public static JsonSerializerOptions Options { get; } = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
        Converters = { new ShortNumbers(), new JsonStringEnumConverter(JsonNamingPolicy.CamelCase) },
    };

    /// <summary>Six decimals place a stop to a hand's width. JSON has no infinity, so that becomes null.</summary>
    private sealed class ShortNumbers : JsonConverter<double>
    {
        public override double Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) => reader.GetDouble();

        public override void Write(Utf8JsonWriter writer, double value, JsonSerializerOptions options)
        {
            if (double.IsFinite(value))
            {
                writer.WriteNumberValue(Math.Round(value, 6));
            }
            else
            {
                writer.WriteNullValue();
            }
        }
    }
}
