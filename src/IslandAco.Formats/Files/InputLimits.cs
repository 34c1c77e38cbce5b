namespace IslandAco.Formats;

/// <summary>The largest input that the readers take.</summary>
internal static class InputLimits
{
    public const int Bytes = 512 << 20;

    public const int Stops = 100_000;

    public const int Vehicles = 100_000;

    public const int MatrixSize = 10_000;

    /// <summary>Sums of numbers up to this stay exact in double precision.</summary>
    public const double Magnitude = 1e15;

    public static InputException Exceeded(string place, int limit, string things) =>
        new("too-large", place, FormattableString.Invariant($"more than {limit:N0} {things}, which is the limit"));
}
