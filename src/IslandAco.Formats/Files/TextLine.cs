using System.Globalization;
using static System.FormattableString;

namespace IslandAco.Formats;

/// <summary>A line of words separated by blanks, which knows where it came from.</summary>
internal readonly record struct TextLine(string File, int Number, ReadOnlyMemory<char> Text)
{
    public string Place => Invariant($"{File}, line {Number}");

    public bool StartsWithNumber => Text.Span is [(>= '0' and <= '9') or '-' or '+' or '.', ..];

    public IEnumerable<ReadOnlyMemory<char>> Words
    {
        get
        {
            for (ReadOnlyMemory<char> rest = Text.TrimStart(); !rest.IsEmpty;)
            {
                int end = 1;
                for (ReadOnlySpan<char> span = rest.Span; end < span.Length && !char.IsWhiteSpace(span[end]);)
                {
                    end++;
                }

                yield return rest[..end];
                rest = rest[end..].TrimStart();
            }
        }
    }

    public static bool TryNumber(ReadOnlySpan<char> word, out double value) =>
        double.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out value) && !double.IsNaN(value);

    /// <summary>Whether the line is this one word, in any case.</summary>
    public bool Is(string word) => Text.Span.Equals(word, StringComparison.OrdinalIgnoreCase);

    public InputException Error(string code, string cause) => new(code, Place, cause);

    /// <summary>The line's numbers, of which there must be one for each name in <paramref name="columns"/>.</summary>
    public double[] Row(params string[] columns)
    {
        int count = Words.Count();
        return count == columns.Length
            ? Numbers(count)
            : throw Error("wrong-column-count", Invariant($"expected {columns.Length} values ({string.Join(", ", columns)}) but found {count}"));
    }

    public double[] Numbers(int most)
    {
        var numbers = new List<double>();
        foreach (ReadOnlyMemory<char> word in Words)
        {
            double value = Parse(word.Span);
            numbers.Add(Math.Abs(value) <= ProblemLimits.Magnitude ? value : throw Error("out-of-range", $"{Excerpt.Of(word.Span)} is too large"));
            if (numbers.Count > most)
            {
                throw InputLimits.Exceeded(Place, most, "values on a line");
            }
        }

        return [.. numbers];
    }

    public double Parse(ReadOnlySpan<char> word) =>
        TryNumber(word, out double value)
            ? value
            : throw Error("not-a-number", $"'{Excerpt.Of(word)}' is not a number{(word.Contains(',') ? "; decimals take a point, and values are separated by blanks" : "")}");

    public int Whole(double value, string what, int least, int most) =>
        double.IsInteger(value) && value >= least && value <= most
            ? (int)value
            : throw Error("out-of-range", Invariant($"{what} must be a whole number from {least} to {most}, not {value}"));

    public double NotNegative(double value, string what) =>
        value >= 0 ? value : throw Error("negative-value", Invariant($"{what} is negative ({value})"));

    public TimeWindow Window(double open, double close) =>
        NotNegative(open, "the opening time") <= close
            ? new(open, close)
            : throw Error("reversed-window", Invariant($"the time window closes ({close}) before it opens ({open})"));
}
