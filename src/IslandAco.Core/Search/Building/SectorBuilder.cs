using System.Runtime.CompilerServices;
using IslandAco.Search.Compiling;
using IslandAco.Search.Routes;

namespace IslandAco.Search.Building;

/// <summary>
/// Cluster first, route second, for what <see cref="SavingsBuilder"/> suits if its routes are long. Savings would give round clusters
/// that no local search reshapes, where good long routes are narrow and point at the depot. So the stops are halved again and again,
/// by their bearing or by their distance from the depot, into parts that fill whole vehicles.
/// </summary>
internal sealed class SectorBuilder : IPlanBuilder
{
    /// <summary>Ordering a route takes time in proportion to the square of its stops.</summary>
    private const int MostRouteStops = 1000;

    /// <summary>A route should be as many times longer than wide as it has this many stops.</summary>
    private const double StopsPerAspect = 10;

    /// <summary>The share of its room that a part of several routes leaves free, since its own halves will not be filled exactly.</summary>
    private const double Slack = 0.002;

    /// <summary>A half passes over this many stops that are too large for it before it counts as full.</summary>
    private const int MostPassedOver = 5;

    private readonly Instance instance;
    private readonly VehicleType vehicle;
    private readonly RandomStream random;
    private readonly Point depot;
    private readonly Point[] points;
    private readonly double[] radii;
    private readonly Stack<int[]> parts = [];
    private readonly List<int[]> routes = [];

    public SectorBuilder(Instance instance, RandomStream random)
    {
        this.instance = instance;
        this.random = random;
        vehicle = instance.Types[0];
        depot = instance.Problem.Places[vehicle.Vehicle.Start.GetValueOrDefault()].GetValueOrDefault();
        points = SpatialOrder.Locate(instance.Problem, instance.Originals);
        radii = [.. Enumerable.Range(0, instance.Count).Select(stop => vehicle.Cost(stop, vehicle.End))];
        parts.Push([.. Enumerable.Range(0, instance.Count).Where(stop => instance.Stops[stop].Demand <= vehicle.Room)]);
    }

    public Plan Result => SavingsBuilder.Assign(routes, vehicle);

    /// <param name="instance">One that savings suit.</param>
    public static bool BeatsSavingsOn(Instance instance)
    {
        VehicleType only = instance.Types[0];
        double routes = instance.Stops.Sum(stop => stop.Demand) / only.Room;
        return only.Vehicle.Start is not null && Scale.AreLongRoutes(instance.Count, routes) && instance.Count <= MostRouteStops * routes;
    }

    public bool Advance()
    {
        if (!parts.TryPop(out int[]? part))
        {
            return false;
        }

        int vehicles = (int)Math.Ceiling(part.Sum(stop => instance.Stops[stop].Demand) / vehicle.Room);
        if (vehicles > 1)
        {
            Halve(part, vehicles);
        }
        else
        {
            routes.AddRange(part.Chunk(2 * MostRouteStops).Select(Order));
        }

        return true;
    }

    private static double Spread(double[] values)
    {
        double mean = values.Average();
        return values.Average(value => Math.Abs(value - mean));
    }

    private void Halve(int[] part, int vehicles)
    {
        double room = vehicles / 2 * vehicle.Room * (vehicles / 2 > 1 ? 1 - Slack : 1);
        List<int> first = [];
        List<int> second = [];
        foreach (int stop in LineUp(part, Math.Max(1, part.Length / StopsPerAspect / vehicles)))
        {
            bool fits = instance.Stops[stop].Demand <= room && second.Count < MostPassedOver;
            room -= fits ? instance.Stops[stop].Demand : 0;
            (fits ? first : second).Add(stop);
        }

        parts.Push([.. second]);
        parts.Push([.. first]);
    }

    /// <summary>The far side comes first, so that the one route that is not full lies near the depot.</summary>
    private int[] LineUp(int[] part, double aspect)
    {
        var bearings = new Bearings(depot, new Point(part.Average(stop => points[stop].X), part.Average(stop => points[stop].Y)));
        double[] angles = Array.ConvertAll(part, stop => bearings.Of(points[stop]));
        double[] distances = Array.ConvertAll(part, stop => radii[stop]);
        bool isTooLong = Spread(distances) > aspect * Spread(angles) * distances.Average();
        int[] line = [.. part];
        Array.Sort(isTooLong ? distances : angles, line);
        if (line[..(line.Length / 2)].Average(stop => radii[stop]) < line[(line.Length / 2)..].Average(stop => radii[stop]))
        {
            Array.Reverse(line);
        }

        return line;
    }

    /// <summary>By random insertion.</summary>
    [MethodImpl(Jit.Hot)]
    private int[] Order(int[] stops)
    {
        random.Shuffle(stops.AsSpan());
        List<int> tour = [vehicle.Start, vehicle.End];
        foreach (int stop in stops)
        {
            (int best, double least) = (1, double.PositiveInfinity);
            for (int i = 1; i < tour.Count; i++)
            {
                double added = vehicle.Cost(tour[i - 1], stop) + vehicle.Cost(stop, tour[i]) - vehicle.Cost(tour[i - 1], tour[i]);
                (best, least) = added < least ? (i, added) : (best, least);
            }

            tour.Insert(best, stop);
        }

        return [.. tour[1..^1].Select(stop => instance.Originals[stop])];
    }
}
