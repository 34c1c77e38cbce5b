using static System.FormattableString;

namespace IslandAco.Formats.Roads;

/// <summary>Deals with the faults of real road matrices. A negative cell can stand for a long trip, so 0 would be no safe value for it.</summary>
/// <param name="points">Each place's longitude and latitude, where they are known.</param>
/// <param name="nameOf">What warnings call a place.</param>
/// <param name="warn">Hears of each matrix that has a fault.</param>
internal sealed class MatrixRepair(IReadOnlyList<Point?> points, Func<int, string> nameOf, Action<string> warn)
{
    public const string AllZero = "every trip in the matrix is 0, as when latitude and longitude are swapped or the places are off the server's map";

    private const double UsualMetresPerSecond = 30 / 3.6;
    private const int MostDetours = 50;

    public static bool IsAllZero(TravelMatrix? matrix) =>
        matrix is { Size: > 1 } && !matrix.Cells.ContainsAnyExcept(0, double.PositiveInfinity) && matrix.Cells.Count(0) > matrix.Size;

    public Travel Mend(Travel travel)
    {
        double speed = AverageSpeed(travel);
        return travel with
        {
            Durations = Mend(travel.Durations, "travel time", travel.Distances, perOther: 1 / speed, perMetre: 1 / speed),
            Distances = Mend(travel.Distances, "distance", travel.Durations, perOther: speed, perMetre: 1),
        };
    }

    private static bool IsSound(double cell) => cell >= 0 && double.IsFinite(cell);

    private static double AverageSpeed(Travel travel)
    {
        if (travel is not { Durations: { } durations, Distances: { } distances })
        {
            return UsualMetresPerSecond;
        }

        double seconds = 0;
        double metres = 0;
        for (int cell = 0; cell < durations.Cells.Length; cell++)
        {
            if (IsSound(durations.Cells[cell]) && IsSound(distances.Cells[cell]))
            {
                seconds += durations.Cells[cell];
                metres += distances.Cells[cell];
            }
        }

        return seconds > 0 && metres > 0 ? metres / seconds : UsualMetresPerSecond;
    }

    private TravelMatrix? Mend(TravelMatrix? matrix, string what, TravelMatrix? other, double perOther, double perMetre)
    {
        if (matrix is null)
        {
            return null;
        }

        double[]? mended = null;
        int count = 0;
        string first = "";
        for (int cell = 0; cell < matrix.Cells.Length; cell++)
        {
            if (matrix.Cells[cell] < 0)
            {
                (int from, int to) = Math.DivRem(cell, matrix.Size);
                mended ??= matrix.Cells.ToArray();
                mended[cell] = from == to ? 0 : Estimate(matrix, from, to, other?[from, to] * perOther, Line(from, to) * perMetre);
                if (count++ == 0)
                {
                    first = $"the {what} from {nameOf(from)} to {nameOf(to)}";
                }
            }
        }

        if (mended is null)
        {
            return matrix;
        }

        warn(count == 1
            ? $"{first} is negative, so an estimate is used"
            : Invariant($"{first} and {count - 1} more are negative, so estimates are used"));
        return TravelMatrix.Adopt(matrix.Size, mended);
    }

    /// <summary>From the same trip in the other matrix, or else the way back, and no less than the straight line.</summary>
    private static double Estimate(TravelMatrix matrix, int from, int to, double? byOther, double? byLine)
    {
        double? known = byOther is { } scaled && IsSound(scaled) ? scaled : IsSound(matrix[to, from]) ? matrix[to, from] : byLine;
        return known is { } estimate
            ? Math.Max(estimate, byLine ?? 0)
            : Enumerable.Range(0, Math.Min(matrix.Size, MostDetours))
                .Where(via => IsSound(matrix[from, via]) && IsSound(matrix[via, to]))
                .Select(via => matrix[from, via] + matrix[via, to])
                .DefaultIfEmpty()
                .Min();
    }

    private double? Line(int from, int to) =>
        points.ElementAtOrDefault(from) is { } a && points.ElementAtOrDefault(to) is { } b ? Trips.GreatCircle(a, b) : null;
}
