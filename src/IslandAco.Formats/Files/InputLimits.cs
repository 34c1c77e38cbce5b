namespace IslandAco.Formats;

/// <summary>The largest input that the readers take, beside the <see cref="ProblemLimits"/>.</summary>
internal static class InputLimits
{
    public const int Bytes = 512 << 20;

    public const int MatrixSize = 10_000;

    public static InputException Exceeded(string place, int limit, string things) =>
        new("too-large", place, FormattableString.Invariant($"more than {limit:N0} {things}, which is the limit"));
}
