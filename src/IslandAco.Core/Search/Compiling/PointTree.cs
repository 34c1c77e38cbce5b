using System.Runtime.CompilerServices;

namespace IslandAco.Search.Compiling;

/// <summary>A k-d tree (Bentley, 1975) that finds the points nearest to one of its own.</summary>
internal sealed class PointTree
{
    private const int LeafSize = 8;

    private readonly Point[] points;

    /// <summary>The middle of a range splits it, along the axis that <see cref="splitsByX"/> holds at the same position.</summary>
    private readonly int[] items;
    private readonly bool[] splitsByX;

    public PointTree(Point[] points)
    {
        this.points = points;
        items = [.. Enumerable.Range(0, points.Length)];
        splitsByX = new bool[points.Length];
        Split(0, points.Length, new double[points.Length]);
    }

    /// <summary>Fills a list with the nearest other points, nearest first, and gives their number.</summary>
    /// <param name="centre">The index of a point.</param>
    /// <param name="nearest">Gets their indexes.</param>
    /// <param name="signX">With 1 or -1, only points on that side of it count.</param>
    /// <param name="signY">Likewise.</param>
    [MethodImpl(Jit.Hot)]
    public int Find(int centre, Span<int> nearest, int signX = 0, int signY = 0)
    {
        var query = new Query(centre, points[centre], (signX, signY), nearest, stackalloc double[nearest.Length]);
        Visit(0, items.Length, ref query);
        return query.Count;
    }

    [MethodImpl(Jit.Hot)]
    private void Split(int from, int to, double[] keys)
    {
        if (to - from <= LeafSize)
        {
            return;
        }

        (double left, double right, double bottom, double top) = (double.MaxValue, double.MinValue, double.MaxValue, double.MinValue);
        foreach (int item in items.AsSpan(from..to))
        {
            (left, right) = (Math.Min(left, points[item].X), Math.Max(right, points[item].X));
            (bottom, top) = (Math.Min(bottom, points[item].Y), Math.Max(top, points[item].Y));
        }

        int middle = (from + to) / 2;
        splitsByX[middle] = right - left >= top - bottom;
        for (int i = from; i < to; i++)
        {
            keys[i] = splitsByX[middle] ? points[items[i]].X : points[items[i]].Y;
        }

        Array.Sort(keys, items, from, to - from);
        Split(from, middle, keys);
        Split(middle + 1, to, keys);
    }

    [MethodImpl(Jit.Hot)]
    private void Visit(int from, int to, ref Query query)
    {
        if (to - from <= LeafSize)
        {
            foreach (int item in items.AsSpan(from..to))
            {
                query.Offer(item, points[item]);
            }

            return;
        }

        int middle = (from + to) / 2;
        Point split = points[items[middle]];
        (double gap, int side) = splitsByX[middle] ? (split.X - query.At.X, query.Signs.X) : (split.Y - query.At.Y, query.Signs.Y);
        query.Offer(items[middle], split);

        // The half that the centre lies in comes first, so that the other can mostly be left.
        bool isLowerFirst = gap > 0 || (gap == 0 && side < 0);
        Visit(isLowerFirst ? from : middle + 1, isLowerFirst ? middle : to, ref query);
        if (gap * gap < query.Reach && side != (isLowerFirst ? -1 : 1))
        {
            Visit(isLowerFirst ? middle + 1 : from, isLowerFirst ? to : middle, ref query);
        }
    }

    private ref struct Query(int centre, Point at, (int X, int Y) signs, Span<int> found, Span<double> squares)
    {
        private readonly Span<int> found = found;
        private readonly Span<double> squares = squares;

        public readonly Point At => at;

        public readonly (int X, int Y) Signs => signs;

        public int Count { get; private set; }

        /// <summary>The square of the distance that a further point must beat.</summary>
        public readonly double Reach => Count < found.Length ? double.PositiveInfinity : squares[^1];

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Offer(int item, Point point)
        {
            (double x, double y) = (point.X - at.X, point.Y - at.Y);
            double square = (x * x) + (y * y);
            if (square >= Reach || item == centre || (signs.X != 0 && x * signs.X <= 0) || (signs.Y != 0 && y * signs.Y <= 0))
            {
                return;
            }

            Count = Math.Min(Count + 1, found.Length);
            int rank = Count - 1;
            for (; rank > 0 && squares[rank - 1] > square; rank--)
            {
                (found[rank], squares[rank]) = (found[rank - 1], squares[rank - 1]);
            }

            (found[rank], squares[rank]) = (item, square);
        }
    }
}
