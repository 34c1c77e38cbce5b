using System.Text;

namespace IslandAco.Formats;

/// <summary>Pieces of input as they appear in messages: short, and free of characters that a terminal would obey.</summary>
internal static class Excerpt
{
    private const int Longest = 48;

    public static string Of(ReadOnlySpan<char> text)
    {
        var excerpt = new StringBuilder();
        foreach (Rune rune in text[..Math.Min(text.Length, Longest)].EnumerateRunes())
        {
            excerpt.Append(Rune.IsWhiteSpace(rune) ? " " : Rune.IsControl(rune) ? "?" : rune.ToString());
        }

        return text.Length > Longest ? $"{excerpt}..." : excerpt.ToString();
    }
}
