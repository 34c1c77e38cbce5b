namespace IslandAco.Formats.Reports;

/// <summary>
/// Positions for places that are known only by a matrix, such that near ones lie close together.
/// It is FastMap (Faloutsos and Lin, 1995): each axis runs between two far places, so only a few rows are read.
/// </summary>
internal static class SketchLayout
{
    /// <summary>Whether too few stops have coordinates to make a map.</summary>
    public static bool IsNeeded(Problem problem) =>
        Matrix(problem) is not null && problem.Stops.Count(stop => problem.Places.ElementAtOrDefault(stop.Place) is null) * 2 > problem.Stops.Count;

    /// <summary>A place that is cut off from the others gets no position.</summary>
    public static IReadOnlyList<Point?> Of(Problem problem)
    {
        TravelMatrix matrix = Matrix(problem) ?? throw new ArgumentException("The problem has no matrix.", nameof(problem));
        int[] places = [.. Enumerable.Range(0, matrix.Size)];
        int origin = problem.Vehicles.Select(vehicle => vehicle.Start ?? vehicle.End).FirstOrDefault(place => place is not null) ?? 0;
        double[] x = Axis(places, origin, SquaredGap);
        double[] y = Axis(places, origin, (a, b) => Math.Max(0, SquaredGap(a, b) - Math.Pow(x[a] - x[b], 2)));
        return [.. places.Select(place => double.IsFinite(x[place] + y[place]) ? new Point(x[place], y[place]) : (Point?)null)];

        double SquaredGap(int a, int b)
        {
            double gap = a == b ? 0 : Math.Min(matrix[a, b], matrix[b, a]);

            // A missing direct trip is bridged by way of the origin.
            return double.IsFinite(gap) || a == origin || b == origin
                ? gap * gap
                : Math.Pow(Math.Sqrt(SquaredGap(a, origin)) + Math.Sqrt(SquaredGap(origin, b)), 2);
        }
    }

    private static double[] Axis(int[] places, int origin, Func<int, int, double> squaredGap)
    {
        int first = Furthest(origin);
        int second = Furthest(first);
        double span = squaredGap(first, second);
        return [.. places.Select(place => span > 0 ? (squaredGap(first, place) + span - squaredGap(second, place)) / (2 * Math.Sqrt(span)) : 0)];

        int Furthest(int from) => places.MaxBy(place => squaredGap(from, place) is var gap && double.IsFinite(gap) ? gap : -1);
    }

    private static TravelMatrix? Matrix(Problem problem) =>
        problem.Vehicles.Select(vehicle => problem.Profiles[vehicle.Profile])
            .Select(travel => travel.Distances ?? travel.Durations)
            .FirstOrDefault(matrix => matrix is not null);
}
