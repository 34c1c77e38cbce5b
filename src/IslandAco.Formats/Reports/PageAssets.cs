using System.Reflection;

namespace IslandAco.Formats.Reports;

/// <summary>Embedded files joined by kind, in the order given. The scripts share one scope.</summary>
internal sealed record PageAssets(string Markup, string Style, string Script)
{
    /// <summary>The map, the summary and the charts, which the report and the dashboard both use.</summary>
    public static PageAssets Drawing { get; } = Read(
        typeof(PageAssets).Assembly,
        "Reports",
        "base.css", "map.css", "chart.css", "dom.js", "units.js", "plan.js", "choice.js", "tooltip.js", "summary.js", "reading.js",
        "projection.js", "viewport.js", "map-marks.js", "map.js", "route-list.js", "unassigned.js", "chart.js");

    public static PageAssets operator +(PageAssets first, PageAssets second) =>
        new(first.Markup + second.Markup, first.Style + second.Style, first.Script + second.Script);

    public static PageAssets Read(Assembly assembly, string folder, params string[] names)
    {
        return new PageAssets(Join(".html"), Join(".css"), Join(".js"));

        string Join(string extension) => string.Concat(names.Where(name => Path.GetExtension(name) == extension).Select(Text));

        // Browsers hash a script after turning its line ends into LF, whatever the checkout made of them.
        string Text(string name)
        {
            using var reader = new StreamReader(
                assembly.GetManifestResourceStream($"{folder}/{name}") ?? throw new InvalidOperationException($"{name} is not embedded."));
            return reader.ReadToEnd().ReplaceLineEndings("\n") + "\n";
        }
    }
}
