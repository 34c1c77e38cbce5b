using System.Globalization;
using System.Text.RegularExpressions;
using static System.FormattableString;

namespace IslandAco.Formats.Plans;

/// <summary>Compares the cost that a benchmark's plan states with what its routes cost under each rounding.</summary>
internal static partial class StatedCost
{
    // Some sets state their costs in tenths or thousandths, to keep them whole.
    private static readonly (Rounding Rounding, double Scale)[] Conventions =
    [
        .. Enum.GetValues<Rounding>().Select(rounding => (rounding, 1.0)), (Rounding.Dimacs, 10), (Rounding.Round3, 1000),
    ];

    public static void WarnOfOtherRounding(Problem problem, Plan plan, string text, string file, Action<string> warn)
    {
        TextLine line = new LineReader(text, file).TakeRest().FirstOrDefault(line => Statement().IsMatch(line.Text.Span));
        if (line.Text.IsEmpty || problem.Presentation.RealUnits || plan.Routes.Sum(route => route.Stops.Count) != problem.Stops.Count)
        {
            return;
        }

        Match statement = Statement().Match(line.Text.ToString());
        double stated = double.Parse(statement.Groups["cost"].ValueSpan, CultureInfo.InvariantCulture);

        // The last digit may have been cut off or rounded.
        double tolerance = 0.999 * Math.Pow(10, -Math.Min(3, statement.Groups["decimals"].Length));
        double CostUnder(Rounding rounding) => Checker.Check(problem with { Rounding = rounding }, plan).Cost;
        double cost = CostUnder(problem.Rounding);
        if (Conventions.Any(own => own.Rounding == problem.Rounding && Math.Abs((cost * own.Scale) - stated) <= tolerance))
        {
            return;
        }

        // Of roundings that give the same digits, the first is the plainest.
        var (closest, gap) = Conventions
            .Select(other => (other.Rounding, Gap: Math.Abs((CostUnder(other.Rounding) * other.Scale) - stated)))
            .MinBy(other => Math.Round(other.Gap / tolerance));
        if (gap <= tolerance)
        {
            warn(Invariant($"{line.Place}: the plan states a cost of {statement.Groups["cost"].Value} and costs {cost:0.###} here; ")
                + $"--rounding {closest.ToString().ToLowerInvariant()} gives the stated cost, and may be meant");
        }
    }

    [GeneratedRegex(
        @"^(cost[\s:]+|comment\s*:\s*length\s*=\s*)(?<cost>[0-9]{1,15}(\.(?<decimals>[0-9]{1,20}))?)$|^(?<cost>[0-9]{1,15}\.(?<decimals>[0-9]{1,20}))$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture)]
    private static partial Regex Statement();
}
