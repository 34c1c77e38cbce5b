using System.Text;

namespace IslandAco.Generators;

/// <summary>Half the stops lie in clusters and half anywhere, at the same density for every size. Each can be served on its own.</summary>
internal static class SolomonFile
{
    private const int Service = 10;

    public static string Create(RandomStream random, int stops)
    {
        int side = (int)(16 * Math.Sqrt(stops));
        int depot = side / 2;
        int horizon = (2 * side) + 1000;
        var clusters = Enumerable.Range(0, Math.Max(2, stops / 100)).Select(_ => random.InSquare(side)).ToArray();
        var text = new StringBuilder($"GENERATED_{stops}\n\nVEHICLE\nNUMBER     CAPACITY\n{(stops / 4) + 5,5} {500,11}\n\nCUSTOMER\n");
        text.Append("CUST NO.   XCOORD.   YCOORD.    DEMAND   READY TIME   DUE DATE   SERVICE TIME\n\n");
        void Row(params int[] cells) => text.AppendJoin("", cells.Select(cell => $"{cell,10}")).Append('\n');

        Row(0, depot, depot, 0, 0, horizon, 0);
        for (int stop = 1; stop <= stops; stop++)
        {
            var point = random.Chance(0.5) ? random.Near(random.OneOf(clusters), 20) : random.InSquare(side);
            int x = Math.Clamp((int)point.X, 0, side);
            int y = Math.Clamp((int)point.Y, 0, side);
            int trip = (int)Math.Ceiling(double.Hypot(x - depot, y - depot));
            int middle = random.Between(trip, horizon - trip - Service);
            int halfWidth = random.Chance(0.25) ? horizon : random.Between(30, 150);
            Row(stop, x, y, random.Between(1, 40), Math.Max(0, middle - halfWidth), Math.Min(horizon - trip - Service, middle + halfWidth), Service);
        }

        return text.ToString();
    }
}
