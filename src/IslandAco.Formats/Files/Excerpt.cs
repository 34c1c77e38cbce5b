using System.Text;

namespace IslandAco.Formats;

/// <summary>Pieces of input as they appear in messages: short, and free of characters that a terminal would obey.</summary>
internal static class Excerpt
{
    public static string Of(ReadOnlySpan<char> text, int longest = 48)
    {
        var excerpt = new StringBuilder();
        foreach (Rune rune in text[..Math.Min(text.Length, longest)].EnumerateRunes())
        {
            excerpt.Append(Rune.IsWhiteSpace(rune) ? " " : Rune.IsControl(rune) ? "?" : rune.ToString());
        }

        return text.Length > longest ? $"{excerpt}..." : excerpt.ToString();
    }
}
