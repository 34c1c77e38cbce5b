using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using CsvHelper;
using IslandAco.Formats;
using IslandAco.Formats.Tables;
using IslandAco.Formats.Tables.Sheets;

namespace IslandAco.Experiments.Records;

/// <summary>Records as CSV, with a column in snake case for each property. The JSON serialiser maps the properties.</summary>
internal static class CsvRows
{
    private static readonly JsonSerializerOptions Mapping = new(JsonSerializerOptions.Default)
    {
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
        NumberHandling = JsonNumberHandling.AllowReadingFromString,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
    };

    public static string Text<T>(IEnumerable<T> rows, bool withHeader = true)
    {
        IEnumerable<IEnumerable<string>> lines = rows.Select(row => JsonSerializer.SerializeToElement(row, Mapping).EnumerateObject().Select(cell => cell.Value.ToString()));
        using var text = new StringWriter(CultureInfo.InvariantCulture);
        using (var csv = CsvWriter.Create(text))
        {
            foreach (IEnumerable<string> line in withHeader ? lines.Prepend(Columns<T>()) : lines)
            {
                foreach (string cell in line)
                {
                    csv.WriteField(cell);
                }

                csv.EndRecord();
            }
        }

        return text.ToString().ReplaceLineEndings("\n");
    }

    /// <summary>A last line without its line end was cut off by a crash, and is left out.</summary>
    public static List<T> Read<T>(string path)
    {
        ArraySegment<byte> bytes = InputFile.Read(path);
        Sheet sheet = DelimitedText.Read(new NamedFile(path, bytes[..(bytes.AsSpan().LastIndexOf((byte)'\n') + 1)]), one => one.Rows.FirstOrDefault()?.Cells.Length ?? 0);
        InputException Damaged(SheetRow row) => new("damaged-results", sheet.PlaceOf(row.Number), "this row is damaged; mend or delete it");

        string[] columns = Columns<T>();
        if (sheet.Rows.FirstOrDefault() is { } header && !header.Cells.Select(cell => cell.Text).SequenceEqual(columns))
        {
            throw new InputException("damaged-results", sheet.PlaceOf(header.Number), $"the columns must be {string.Join(",", columns)}");
        }

        return [.. sheet.Rows.Skip(1).Select(row => row.Cells.Length == columns.Length && TryMap<T>(columns, row) is { } record ? record : throw Damaged(row))];
    }

    private static string[] Columns<T>() => [.. Mapping.GetTypeInfo(typeof(T)).Properties.Select(property => property.Name)];

    private static T? TryMap<T>(string[] columns, SheetRow row)
    {
        try
        {
            T? record = new JsonObject(columns.Zip(row.Cells, (column, cell) => KeyValuePair.Create(column, cell.Text.Length > 0 ? (JsonNode?)cell.Text : null)))
                .Deserialize<T>(Mapping);

            // NaN and infinity are read from text, but are refused on the way out.
            JsonSerializer.Serialize(Stream.Null, record, Mapping);
            return record;
        }
        catch (Exception error) when (error is JsonException or ArgumentException)
        {
            return default;
        }
    }
}
