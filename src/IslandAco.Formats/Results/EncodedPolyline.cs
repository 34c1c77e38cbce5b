using System.Text;

namespace IslandAco.Formats;

/// <summary>Google's encoded polyline at five decimals, which is how VROOM gives a route's geometry.</summary>
internal static class EncodedPolyline
{
    public static string Of(IEnumerable<Point> points)
    {
        var text = new StringBuilder();
        (long North, long East) last = default;
        foreach (Point point in points)
        {
            (long North, long East) next = ((long)Math.Round(point.Y * 1e5), (long)Math.Round(point.X * 1e5));
            Append(text, next.North - last.North);
            Append(text, next.East - last.East);
            last = next;
        }

        return text.ToString();
    }

    private static void Append(StringBuilder text, long change)
    {
        long bits = change < 0 ? ~(change << 1) : change << 1;
        for (; bits >= 32; bits >>= 5)
        {
            text.Append((char)((32 | (bits & 31)) + 63));
        }

        text.Append((char)(bits + 63));
    }
}
