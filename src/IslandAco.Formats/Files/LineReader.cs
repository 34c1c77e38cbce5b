namespace IslandAco.Formats;

/// <summary>Steps through the lines of a text, passing over blank ones and comments that begin with <c>#</c>.</summary>
internal sealed class LineReader
{
    private ReadOnlyMemory<char> rest;
    private int number;

    public LineReader(string text, string file)
    {
        File = file;

        // DOS ended its text files with Ctrl-Z, and some classic instances still have one.
        rest = text.AsMemory().TrimEnd('\x1A');
        Advance();
    }

    public string File { get; }

    /// <summary>The line that <see cref="Take"/> gives next; null at the end.</summary>
    public TextLine? Next { get; private set; }

    /// <param name="expected">What should come here, for the error if nothing does.</param>
    public TextLine Take(string expected)
    {
        TextLine line = Next ?? throw new InputException("truncated-file", new TextLine(File, number, default).Place, $"the file ends before {expected}");
        Advance();
        return line;
    }

    public IEnumerable<TextLine> TakeWhile(Func<TextLine, bool> wanted)
    {
        while (Next is { } line && wanted(line))
        {
            Advance();
            yield return line;
        }
    }

    public IEnumerable<TextLine> TakeRest() => TakeWhile(_ => true);

    public void SkipWhile(Func<TextLine, bool> unwanted)
    {
        while (Next is { } line && unwanted(line))
        {
            Advance();
        }
    }

    private void Advance()
    {
        Next = null;
        while (Next is null && !rest.IsEmpty)
        {
            int end = rest.Span.IndexOfAny('\r', '\n') is >= 0 and var found ? found : rest.Length;
            ReadOnlyMemory<char> text = rest[..end].Trim();
            rest = rest[Math.Min(rest.Length, end + (rest.Span[end..].StartsWith("\r\n") ? 2 : 1))..];
            number++;
            Next = text.Span is [] or ['#', ..] ? null : new TextLine(File, number, text);
        }
    }
}
