using System.Globalization;
using IslandAco.Formats;

namespace IslandAco.Configuration;

/// <summary>Reads <see cref="ReadOptions"/> from text, as flags and query parameters give them.</summary>
internal static class ReadChoices
{
    public static IReadOnlyList<string> Names { get; } = ["objective", "rounding", "customers"];

    /// <param name="valueOf">Gives the text for each of <see cref="Names"/>, or null.</param>
    /// <param name="prefix">Goes before a name in errors.</param>
    public static ReadOptions Parse(Func<string, string?> valueOf, string prefix)
    {
        return new ReadOptions
        {
            Objective = Choice<Objective>("objective"),
            Rounding = Choice<Rounding>("rounding"),
            Customers = valueOf("customers") is not { } text ? null
                : int.TryParse(text, CultureInfo.InvariantCulture, out int count) && count > 0 ? count
                : throw Error("customers", "a whole number above 0"),
        };

        TEnum? Choice<TEnum>(string name)
            where TEnum : struct, Enum =>
            valueOf(name) is not { } text ? null
            : Enum.GetNames<TEnum>().Contains(text, StringComparer.OrdinalIgnoreCase) ? Enum.Parse<TEnum>(text, ignoreCase: true)
            : throw Error(name, $"one of {string.Join(", ", Enum.GetNames<TEnum>()).ToLowerInvariant()}");

        InputException Error(string name, string expected) => new("bad-option", prefix + name, $"'{Excerpt.Of(valueOf(name))}' is not {expected}");
    }
}
