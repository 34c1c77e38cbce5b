namespace IslandAco.Search.Compiling;

/// <summary>Angles as seen from a centre, from -π to π, where 0 is the direction to the point that it faces.</summary>
internal readonly struct Bearings(Point centre, Point faced)
{
    private readonly double facing = Math.Atan2(faced.Y - centre.Y, faced.X - centre.X);

    public double Of(Point point) => Math.IEEERemainder(Math.Atan2(point.Y - centre.Y, point.X - centre.X) - facing, Math.Tau);
}
