using IslandAco.Formats.Tables.Mapping;

namespace IslandAco.Formats.Tables.Columns;

/// <summary>What gave a column its meaning.</summary>
internal enum Basis
{
    /// <summary>The header is one that the schema lists.</summary>
    Header,

    /// <summary>The header's words suggest it, and the values agree.</summary>
    Guess,

    /// <summary>The user said so.</summary>
    Mapping,
}

/// <summary>A header as understood: "Service 2 (min)" is <see cref="Field.Service"/> with the number 2 and the unit "min".</summary>
internal sealed record Column(int Index, string Header, Field Field, int Number = 1, string Unit = "")
{
    /// <summary>The header with any unit from the row below it.</summary>
    public string FullHeader { get; init; } = Header;

    /// <summary>Of two headers for the same thing, the lower rank is the plainer name.</summary>
    public int Rank { get; init; }

    public Basis Basis { get; init; }

    /// <summary>Whether a guess or a mapping made it a rule that its header alone does not.</summary>
    public bool GoesBeyondHeader { get; init; }

    /// <summary>For a note, what its header's words suggest. It counts only once the values bear it out.</summary>
    public Column? Guess { get; init; }

    /// <summary>For a note, the skills that a mapping makes of its values.</summary>
    public IReadOnlyList<SkillRule> SkillRules { get; init; } = [];

    /// <summary>A note about which the user has said nothing.</summary>
    public bool IsUnused => Field == Field.Note && Basis != Basis.Mapping;
}
