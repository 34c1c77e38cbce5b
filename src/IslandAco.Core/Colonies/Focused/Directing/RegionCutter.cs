using IslandAco.Cooperation;
using IslandAco.Rules;
using IslandAco.Search;
using IslandAco.Search.Compiling;

namespace IslandAco.Colonies.Focused.Directing;

/// <summary>Divides the free part of a shared plan into regions, by halving it again and again in random directions.</summary>
internal sealed class RegionCutter(Problem problem, RouteMap map, RandomStream random)
{
    // A region gets this many spare vehicles, and one more for every few of its routes.
    private const int FewestSpares = 4;
    private const int RoutesPerSpare = 2;

    /// <summary>The share of a large plan's cuts that run towards the depot, so that routes meet those that they pass.</summary>
    private const double RadialShare = 0.6;

    private readonly ProblemIndex index = ProblemIndex.Of(problem);
    private readonly int[] kinds = VehicleKinds.Of(problem);

    private readonly ILookup<string?, int> groups = Enumerable.Range(0, problem.Stops.Count)
        .Where(stop => problem.Stops[stop].SameVehicle is not null)
        .ToLookup(stop => problem.Stops[stop].SameVehicle);

    /// <summary>At most <paramref name="count"/> regions of about the same number of stops, in random order. Each has a route.</summary>
    public Region[] Cut(SharedPlan plan, int count)
    {
        PlacedRoute[] routes = [.. plan.FreeRoutes];
        if (routes.Length == 0)
        {
            return [];
        }

        // A shipment goes where its pickup lies.
        int[] loose = [.. plan.FreeStops.Where(stop => index.OrderOf(stop)[0] == stop)];
        Part[] parts = [.. Halve(new Part(routes, loose), Math.Min(count, routes.Length))];
        random.Shuffle(parts.AsSpan());
        List<int>[] spares = DealSpares(plan.FreeVehicles, parts.Length, FewestSpares + (routes.Length / parts.Length / RoutesPerSpare));
        return [.. parts.Select((part, i) => new Region([.. part.Routes.Select(placed => placed.Route)], DrawLoose(part), spares[i]))];
    }

    private static int StopCount(IEnumerable<PlacedRoute> routes) => routes.Sum(placed => placed.Route.Stops.Count);

    private IEnumerable<Part> Halve(Part part, int count)
    {
        if (count == 1)
        {
            return [part];
        }

        bool isRadial = Scale.IsLarge(problem) && map.Depot is not null && random.Chance(RadialShare);
        Func<Point, double> along = isRadial
            ? new Bearings(map.Depot.GetValueOrDefault(), part.Routes[random.Next(part.Routes.Length)].Centre).Of
            : DrawDirection();
        PlacedRoute[] line = [.. part.Routes.OrderBy(placed => along(placed.Centre))];
        int firstCount = count / 2;

        // Bearings give the same order every time, so only a shift moves their borders.
        double shift = isRadial ? random.NextDouble() - 0.5 : 0;
        int cut = RoutesHolding(line, StopCount(line) * (firstCount + shift) / count);
        cut = Math.Clamp(cut, firstCount, line.Length - (count - firstCount));
        double border = (along(line[cut - 1].Centre) + along(line[cut].Centre)) / 2;
        ILookup<bool, int> isBefore = part.Loose.ToLookup(stop => along(map.Of(stop)) < border);
        var first = new Part(line[..cut], [.. isBefore[true]]);
        var second = new Part(line[cut..], [.. isBefore[false]]);
        return [.. Halve(first, firstCount), .. Halve(second, count - firstCount)];
    }

    private Func<Point, double> DrawDirection()
    {
        (double sin, double cos) = Math.SinCos(Math.Tau * random.NextDouble());
        return point => (point.X * cos) + (point.Y * sin);
    }

    /// <summary>The number of leading routes whose stops come nearest to a number.</summary>
    private static int RoutesHolding(PlacedRoute[] line, double stops)
    {
        int count = 0;
        while (count < line.Length && stops > line[count].Route.Stops.Count / 2.0)
        {
            stops -= line[count++].Route.Stops.Count;
        }

        return count;
    }

    /// <summary>Where most stops are left out, a region takes a sample of them, so that its size stays bounded.</summary>
    private int[] DrawLoose(Part part)
    {
        random.Shuffle(part.Loose.AsSpan());
        int[] drawn = [.. part.Loose.Take(2 * StopCount(part.Routes)).SelectMany(index.OrderOf)];
        return groups.Count == 0 ? drawn : WithWholeGroups(part, drawn);
    }

    /// <summary>Two regions must not serve stops that have to share a vehicle, so a loose one goes only where all the others are.</summary>
    private int[] WithWholeGroups(Part part, int[] loose)
    {
        HashSet<int> inside = [.. loose, .. part.Routes.SelectMany(placed => placed.Route.Stops)];
        return Array.FindAll(loose, stop => index.OrderOf(stop).All(half => groups[problem.Stops[half].SameVehicle].All(inside.Contains)));
    }

    /// <summary>Deals from each kind of vehicle in turn, so that every region gets some of each where there are enough.</summary>
    private List<int>[] DealSpares(IEnumerable<int> vehicles, int regions, int most)
    {
        IEnumerable<int> inTurn = vehicles
            .GroupBy(vehicle => kinds[vehicle])
            .SelectMany(kind => kind.Chunk(regions).Index())
            .OrderBy(round => round.Index + random.NextDouble())
            .SelectMany(round => round.Item);
        List<int>[] spares = [.. Enumerable.Range(0, regions).Select(_ => new List<int>())];
        foreach ((int position, int vehicle) in inTurn.Take(regions * most).Index())
        {
            spares[position % regions].Add(vehicle);
        }

        return spares;
    }

    private sealed record Part(PlacedRoute[] Routes, int[] Loose);
}
