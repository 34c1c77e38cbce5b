using IslandAco.Formats.Tables.Columns;

namespace IslandAco.Formats.Tables.Guessing;

/// <summary>A header taken apart for guessing.</summary>
/// <param name="Words">Those outside brackets.</param>
/// <param name="AllWords">Those inside too.</param>
/// <param name="IsFiller">Whether a word says nothing of the meaning, as a prefix does.</param>
/// <param name="IsLoad">Whether a word names a load.</param>
internal sealed record HeaderWords(string[] Words, string[] AllWords, Func<string, bool> IsFiller, Func<string, bool> IsLoad)
{
    public bool HasTimeUnit => AllWords.Any(HeaderText.IsTimeWord);

    public bool Has(IReadOnlySet<string> set) => Words.Any(set.Contains);

    public bool Has(params string[] some) => Words.Any(some.Contains);

    /// <summary>Whether every word is accounted for. One that is not may change the meaning, as "fuel" does before "capacity".</summary>
    public bool Only(Func<string, bool> belongs, params IReadOnlySet<string>[] sets) =>
        Words.All(word => IsFiller(word) || belongs(word) || sets.Any(set => set.Contains(word)));

    public bool Only(params IReadOnlySet<string>[] sets) => Only(_ => false, sets);

    /// <summary>Whether it has one of the <paramref name="keywords"/>, and else only fillers and <paramref name="others"/>.</summary>
    public bool Says(IReadOnlySet<string> keywords, params string[] others) => Has(keywords) && Only(others.Contains, keywords);
}
