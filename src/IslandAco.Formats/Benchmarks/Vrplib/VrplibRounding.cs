using System.Text.RegularExpressions;

namespace IslandAco.Formats.Benchmarks.Vrplib;

/// <summary>Most files say EUC_2D, but each family's published values follow a rounding of its own.</summary>
internal static partial class VrplibRounding
{
    public static Rounding Of(VrplibDocument document, string type, string metric) => (metric, type) switch
    {
        ("CEIL_2D", _) => Rounding.Ceil,
        (not "EUC_2D", _) or (_, "HFVRP") => Rounding.None,
        (_, "MDVRPTW" or "SDVRPTW") => Rounding.Round3,
        _ => document.Has("TIME_WINDOW") ? Rounding.Dimacs : Rounding.Round,
    };

    /// <summary>For a file that is rounded to integers. TSPLIB's own tours are rounded whatever their coordinates.</summary>
    public static void WarnIfUnrounded(VrplibDocument document, bool isTour, Action<string> warn)
    {
        const string Advice = "trips are rounded to whole numbers, as EUC_2D says; if this set is not rounded, "
            + "like those of Christofides, Golden, Li and Taillard, add --rounding none";
        if (document.Value("COMMENT") is { } comment && Fraction().Match(Excerpt.Of(comment.Text.Span, 200)) is { Success: true } value)
        {
            warn($"{comment.Place}: the comment's {value.Value} has decimals, but {Advice}");
        }
        else if (!isTour && document.Section("NODE_COORD_SECTION") is { } nodes && nodes.Lines.Any(line => line.Text.Span.Contains('.')))
        {
            warn($"{nodes.Header.Place}: the coordinates have decimals, but {Advice}");
        }
    }

    [GeneratedRegex(@"(?<![\w.])[0-9]+\.[0-9]*[1-9][0-9]*(?!\w|\.[0-9])")]
    private static partial Regex Fraction();
}
