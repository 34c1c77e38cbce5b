namespace IslandAco.Formats.Reports;

/// <summary>Cuts a line where it crosses longitude 180, as RFC 7946 (3.1.9) asks, so that no map draws it round the world.</summary>
internal static class Antimeridian
{
    public static List<List<Point>> Cut(IReadOnlyList<Point> line)
    {
        List<List<Point>> parts = [[line[0]]];
        foreach ((Point from, Point to) in line.Zip(line.Skip(1)))
        {
            if (Math.Abs(to.X - from.X) > 180)
            {
                double edge = Math.CopySign(180, from.X);
                double span = to.X + (2 * edge) - from.X;
                double latitude = span == 0 ? from.Y : double.Lerp(from.Y, to.Y, (edge - from.X) / span);
                parts[^1].Add(new Point(edge, latitude));
                parts.Add([new Point(-edge, latitude)]);
            }

            parts[^1].Add(to);
        }

        return parts;
    }
}
