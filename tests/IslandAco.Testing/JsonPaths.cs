using System.Text.Json;

namespace IslandAco.Testing;

/// <summary>Reaches into a JSON document by a path such as <c>routes.0.cost</c>.</summary>
internal static class JsonPaths
{
    public static JsonElement At(this JsonElement root, string path) =>
        path.Split('.').Aggregate(root, (element, step) => int.TryParse(step, out int index) ? element[index] : element.GetProperty(step));

    public static string TextAt(this JsonElement root, string path) => root.At(path).ToString();

    public static double NumberAt(this JsonElement root, string path) => root.At(path).GetDouble();
}
