namespace IslandAco.Formats.Roads;

/// <summary>Coordinates in millionths of a degree, which is all that OSRM tells apart.</summary>
internal readonly record struct RoadPoint(int Longitude, int Latitude)
{
    public static RoadPoint Of(Point point) => new((int)Math.Round(point.X * 1e6), (int)Math.Round(point.Y * 1e6));

    public override string ToString() => FormattableString.Invariant($"{Longitude / 1e6:F6},{Latitude / 1e6:F6}");
}

/// <summary>One answer of the table service.</summary>
/// <param name="Sources">The rows.</param>
/// <param name="Destinations">The columns.</param>
/// <param name="Snaps">The metres from each source, and then each destination, to its road.</param>
/// <param name="Durations">Seconds, row by row; infinite where there is no route.</param>
/// <param name="Distances">Metres, likewise.</param>
internal sealed record RoadTile(RoadPoint[] Sources, RoadPoint[] Destinations, double[] Snaps, double[] Durations, double[] Distances);
