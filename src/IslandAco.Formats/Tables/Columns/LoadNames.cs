namespace IslandAco.Formats.Tables.Columns;

/// <summary>The names of kinds of load, such as kg and pallets, and which of them mean the same.</summary>
internal static class LoadNames
{
    private static readonly string[] Weights = ["kg", "lb", "t", "g"];
    private static readonly string[] Volumes = ["m3", "l", "ft3"];
    private static readonly string[] Others =
        ["weight", "volume", "m2", "ldm", "pallets", "crates", "boxes", "cases", "cartons", "parcels", "packages", "pieces", "units", "items", "cages", "totes", "kegs", "seats"];

    public static bool IsCommon(string word) =>
        word is [>= '1' and <= '9'] || Weights.Contains(Usual(word)) || Volumes.Contains(Usual(word)) || Others.Contains(Usual(word));

    /// <summary>The most exact of a header's words: "weight (kg)" is kg. The first of numbered columns has no name.</summary>
    public static string From(string[] words, string remark)
    {
        string name = remark.Length > 0 && (words.Length == 0 || IsCommon(remark)) ? remark
            : words.All(IsCommon) ? words.LastOrDefault("")
            : string.Concat(words);
        return name == "1" ? "" : Usual(name);
    }

    /// <summary>
    /// For each name, its position among <paramref name="others"/>, or -1. "Weight" goes with a unit of weight,
    /// and a column without a name goes with the one that is left.
    /// </summary>
    public static int[] Match(IReadOnlyList<string> names, IReadOnlyList<string> others)
    {
        int[] matches = [.. names.Select(_ => -1)];
        List<int> free = [.. Enumerable.Range(0, others.Count)];
        void Pair(Func<string, string, bool> fits)
        {
            for (int i = 0; i < matches.Length; i++)
            {
                if (matches[i] < 0 && free.FindAll(other => fits(names[i], others[other])) is [var only])
                {
                    matches[i] = only;
                    free.Remove(only);
                }
            }
        }

        Pair((name, other) => name == other);
        Pair((name, other) => name == Family(other) || other == Family(name));
        if (matches.Count(match => match < 0) == 1)
        {
            Pair((name, other) => name.Length == 0 || other.Length == 0);
        }

        return matches;
    }

    /// <summary>The size of one unit in another; null if they measure different things. Tons are left out, since there are three sizes of them.</summary>
    public static double? Factor(string from, string to) => Family(from) == Family(to) ? Size(from) / Size(to) : null;

    public static string? Family(string name) => Weights.Contains(name) ? "weight" : Volumes.Contains(name) ? "volume" : null;

    public static string Usual(string word) => word switch
    {
        "kgs" or "kilo" or "kilos" or "kilograms" => "kg",
        "lbs" or "pounds" => "lb",
        "tonnes" or "tons" => "t",
        "cbm" => "m3",
        "litres" or "liters" => "l",
        "pcs" => "pieces",
        "pallet" => "pallets",
        _ => word,
    };

    /// <summary>In kilograms or litres.</summary>
    private static double? Size(string unit) => unit switch
    {
        "kg" or "l" => 1,
        "g" => 0.001,
        "lb" => 0.45359237,
        "m3" => 1000,
        "ft3" => 28.316846592,
        _ => null,
    };
}
