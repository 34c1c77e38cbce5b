using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using IslandAco.Search.Compiling;
using IslandAco.Search.Routes;

namespace IslandAco.Search.Building;

/// <summary>Clarke and Wright's (1964) savings, between near stops only, for a plain problem on a map with no windows.</summary>
internal sealed class SavingsBuilder(Instance instance) : IPlanBuilder
{
    /// <summary>Finding a stop's neighbours takes time in proportion to the problem.</summary>
    private const int MostStops = 30_000;
    private const int StopsPerStep = 256;
    private const int Neighbours = 40;
    private const int None = -1;

    // Yellow's (1970) weight on the joining arc, and Paessens's (1988) reward for joining a far stop to a near one.
    // Both make routes narrow, so that they point at the depot.
    private const double ArcWeight = 3;
    private const double RadialReward = 0.7;

    private readonly VehicleType vehicle = instance.Types[0];
    private readonly List<float> losses = [];
    private readonly List<(int From, int To)> arcs = [];
    private int listed;

    public Plan Result { get; private set; } = Plan.Empty;

    public static bool Suits(Instance instance) =>
        instance is { Count: <= MostStops, Features: { IsPlain: true, HasTimes: false }, Types: [var only] }
        && only.Start == only.End
        && only.Costs.Travel.FollowsLines;

    /// <summary>If there are too few vehicles, the shortest routes are left out.</summary>
    public static Plan Assign(IEnumerable<int[]> routes, VehicleType type) =>
        new([.. routes.OrderByDescending(route => route.Length).Zip(type.Vehicles, (route, van) => new PlannedRoute(van, route))]);

    [MethodImpl(Jit.Hot)]
    public bool Advance()
    {
        if (listed == instance.Count)
        {
            Result = ToPlan(Join());
            return false;
        }

        for (int end = Math.Min(instance.Count, listed + StopsPerStep); listed < end; listed++)
        {
            int[] neighbours = instance.Neighbours.Of(listed);
            double home = vehicle.Cost(listed, vehicle.End);
            foreach (int other in neighbours.AsSpan(0, Math.Min(Neighbours, neighbours.Length)))
            {
                double otherHome = vehicle.Cost(vehicle.Start, other);
                double arc = vehicle.Cost(listed, other) - (RadialReward * Math.Abs(home - otherHome));
                losses.Add((float)((ArcWeight * arc) - home - otherHome));
                arcs.Add((listed, other));
            }
        }

        return true;
    }

    /// <summary>Joins the ends of routes, the greatest saving first. Gives each stop's neighbours on its route.</summary>
    [MethodImpl(Jit.Hot)]
    private (int First, int Second)[] Join()
    {
        CollectionsMarshal.AsSpan(losses).Sort(CollectionsMarshal.AsSpan(arcs));
        var links = new (int First, int Second)[instance.Count];
        Array.Fill(links, (None, None));

        // Both hold only at the ends of a route.
        int[] otherEnd = [.. Enumerable.Range(0, instance.Count)];
        double[] load = Array.ConvertAll(instance.Stops, stop => stop.Demand);
        foreach ((int from, int to) in arcs)
        {
            double joined = load[from] + load[to];
            if (links[from].Second != None || links[to].Second != None || otherEnd[from] == to || joined > vehicle.Room)
            {
                continue;
            }

            links[from] = (to, links[from].First);
            links[to] = (from, links[to].First);
            int head = otherEnd[from];
            int tail = otherEnd[to];
            otherEnd[head] = tail;
            otherEnd[tail] = head;
            load[head] = load[tail] = joined;
        }

        return links;
    }

    private Plan ToPlan((int First, int Second)[] links)
    {
        List<int[]> routes = [];
        var isTaken = new bool[instance.Count];
        for (int end = 0; end < links.Length; end++)
        {
            if (links[end].Second == None && !isTaken[end] && instance.Stops[end].Demand <= vehicle.Room)
            {
                routes.Add([.. Follow(end)]);
            }
        }

        return Assign(routes, vehicle);

        IEnumerable<int> Follow(int stop)
        {
            while (stop != None && !isTaken[stop])
            {
                isTaken[stop] = true;
                yield return instance.Originals[stop];
                stop = links[stop].First != None && isTaken[links[stop].First] ? links[stop].Second : links[stop].First;
            }
        }
    }
}
