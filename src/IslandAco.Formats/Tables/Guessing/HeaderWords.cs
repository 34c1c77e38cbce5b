namespace IslandAco.Formats.Tables.Guessing;

/// <summary>A header's words, and those among them that say nothing of its meaning.</summary>
internal sealed record HeaderWords(string[] Words, Func<string, bool> IsFiller)
{
    public bool Has(IReadOnlySet<string> set) => Words.Any(set.Contains);

    public bool Has(params string[] some) => Words.Any(some.Contains);

    /// <summary>Whether every word is accounted for. One that is not may change the meaning, as "fuel" does before "capacity".</summary>
    public bool Only(Func<string, bool> belongs) => Words.All(word => IsFiller(word) || belongs(word));

    public bool Only(params IReadOnlySet<string>[] sets) => Only(word => sets.Any(set => set.Contains(word)));
}
