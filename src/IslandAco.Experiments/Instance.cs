using System.Security.Cryptography;
using System.Text.RegularExpressions;
using IslandAco.Formats;

namespace IslandAco.Experiments;

/// <summary>A problem file of an experiment. The problem itself is read again for each run, so that a large set need not fit in memory.</summary>
/// <param name="Set">The name of its folder, since instance names repeat between sets.</param>
/// <param name="Name">The name of its file.</param>
/// <param name="File">Its full path.</param>
/// <param name="Hash">The SHA-256 of its content.</param>
/// <param name="Objective">What its runs minimise.</param>
/// <param name="Rounding">How its trips are rounded.</param>
internal sealed partial record Instance(string Set, string Name, string File, string Hash, Objective Objective, Rounding Rounding)
{
    public string Key => $"{Set}/{Name}";

    /// <summary>The number of customers kept, if that is not all of them.</summary>
    public int? Customers { get; init; }

    public BestKnown? BestKnown { get; init; }

    /// <summary>The group that papers average over: R1 for R101, RC2_10 for RC2_10_3, SCA3 for SCA3-0; otherwise the whole set.</summary>
    public string Class => Family().Match(Name) is { Success: true } family ? $"{Set} {family.Value.ToUpperInvariant()}" : Set;

    public static Instance Of(string file, Problem problem, int? customers)
    {
        string name = KnownExtension().Replace(Path.GetFileName(file), "") + (customers is null ? "" : FormattableString.Invariant($".{customers}"));
        string set = Path.GetFileName(Path.GetDirectoryName(file)) ?? "";
        return new Instance(FileNames.Plain(set), FileNames.Plain(name), file, HashOf(file), problem.Objective, problem.Rounding) { Customers = customers };
    }

    public static string HashOf(string file) => Convert.ToHexStringLower(SHA256.HashData(InputFile.Read(file)));

    [GeneratedRegex(@"^(L?(RC|R|C)[12](_[0-9]+(?=_)|(?=[0-9]{2}))|(CON|SCA)[0-9](?=-))", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Family();

    [GeneratedRegex(@"\.[A-Za-z]+$")]
    private static partial Regex KnownExtension();
}
