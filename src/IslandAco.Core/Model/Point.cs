namespace IslandAco;

/// <summary>The coordinates of a place.</summary>
/// <param name="X">East, or longitude in degrees.</param>
/// <param name="Y">North, or latitude in degrees.</param>
public readonly record struct Point(double X, double Y);
