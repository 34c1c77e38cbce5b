namespace IslandAco.Generators;

internal static class Draws
{
    /// <summary>Both ends included.</summary>
    public static int Between(this RandomStream random, int least, int most) => least + random.Next(most - least + 1);

    public static T OneOf<T>(this RandomStream random, params T[] items) => items[random.Next(items.Length)];

    /// <summary>A point in a bell-shaped cloud; <paramref name="spread"/> is its standard deviation.</summary>
    public static (double X, double Y) Near(this RandomStream random, (double X, double Y) centre, double spread)
    {
        double Offset() => 2 * spread * (random.NextDouble() + random.NextDouble() + random.NextDouble() - 1.5);
        return (centre.X + Offset(), centre.Y + Offset());
    }

    public static (double X, double Y) InSquare(this RandomStream random, double side) => (side * random.NextDouble(), side * random.NextDouble());
}
