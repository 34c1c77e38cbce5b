using System.Globalization;
using System.Text.RegularExpressions;

namespace IslandAco.Formats.Tables.Cells;

/// <summary>
/// How a table writes numbers. Most numbers speak for themselves (2.5, 2,5, 1,234.5, 1 234); the table's decimal mark settles
/// the rest (1,234), and where the table shows none, they are refused.
/// </summary>
internal readonly partial record struct NumberStyle(char? DecimalMark)
{
    public static NumberStyle Point => new('.');

    /// <summary>The decimal mark that these cells prove, or <paramref name="usual"/> if they prove none.</summary>
    public static NumberStyle Of(IEnumerable<string> cells, char? usual)
    {
        char[] marks = [.. cells.Select(ProvenMark).OfType<char>().Distinct().Take(2)];
        return new NumberStyle(marks.Length == 0 ? usual : marks.Length == 1 ? marks[0] : null);
    }

    /// <summary>For a column in which thousands cannot occur, such as degrees.</summary>
    public static double ParseSmall(string text) => new NumberStyle(text.Contains(',') ? ',' : '.').Parse(text);

    public double Parse(string text)
    {
        string digits = text.Replace('\u2212', '-');
        if (digits.AsSpan().ContainsAny(",.'\u2019 "))
        {
            char mark = ProvenMark(digits) ?? (!Ambiguous().IsMatch(digits) ? '.' : DecimalMark ?? throw new FormatException(
                $"'{Excerpt.Of(text)}' could be {digits.Replace(',', '.')} or {string.Concat(digits.Where(char.IsAsciiDigit))}, and the other numbers do not tell; "
                + $"leave out the thousands separator, or write {text}0 for a fraction"));
            digits = Grouped().Match(digits) is { Success: true } grouped && grouped.Groups["by"].Value[0] != mark
                ? digits.Replace(grouped.Groups["by"].Value, "", StringComparison.Ordinal)
                : digits;
            digits = digits.Replace(mark, '.');
        }

        return double.TryParse(digits, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) && double.IsFinite(value)
            ? value
            : throw new FormatException($"'{Excerpt.Of(text)}' is not a number");
    }

    private static char? ProvenMark(string text)
    {
        int last = text.AsSpan().LastIndexOfAny('.', ',');
        if (last < 0 || Ambiguous().IsMatch(text))
        {
            return null;
        }

        if (Grouped().Match(text) is { Success: true } grouped && grouped.Groups["by"].Value[0] == text[last])
        {
            return text[last] == '.' ? ',' : '.';
        }

        return Fraction().IsMatch(text) || Grouped().IsMatch(text) ? text[last] : null;
    }

    [GeneratedRegex(@"^[-+]?[1-9][0-9]{0,2}[.,][0-9]{3}$")]
    private static partial Regex Ambiguous();

    [GeneratedRegex(@"^[-+]?[1-9][0-9]{0,2}(?<by>[.,'\u2019 ])[0-9]{3}(\k<by>[0-9]{3})*((?!\k<by>)[.,][0-9]+)?$")]
    private static partial Regex Grouped();

    [GeneratedRegex(@"^[-+]?[0-9]*[.,][0-9]+([eE][-+]?[0-9]+)?$")]
    private static partial Regex Fraction();
}
