using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using IslandAco.Colonies.Flat;
using IslandAco.Pheromones;

namespace IslandAco.Colonies.Ants;

/// <summary>
/// The ant loop of all published colonies: from the depot, choose a feasible stop by the pseudo-random proportional rule,
/// wear the trail, and go home when nothing is feasible, until no stop or no vehicle is left.
/// </summary>
internal sealed class Ant(FlatProblem flat, TrailMatrix trails, RandomStream random)
{
    private const int Lanes = FlatProblem.Lanes;
    private const int NoMove = -1;

    private readonly RouteUnderWay route = new(flat);
    private readonly Roulette roulette = new(flat.Stride + FlatProblem.Padded(flat.Fleet));
    private readonly double[] times = flat.Time.Cells;
    private readonly double[] unitTrails = [.. Enumerable.Repeat(1.0, flat.Stride)];

    // The copy of the depot that the route left from, and the one that the ant chose to end it at.
    private int depotCopy;
    private int nextDepotCopy;

    public void Walk<TAttraction>(Tour tour, in TAttraction attraction, in Habits habits)
        where TAttraction : struct, IAttraction
    {
        tour.Clear();
        route.OpenAllStops();
        DepotCopies? depots = habits.Depots;
        depots?.Unused.AsSpan(0, depots.Count).Fill(1);
        depotCopy = depots is null ? 0 : random.Next(depots.Count);
        int vehicles = depots?.Count ?? flat.Fleet;
        int? firstStop = habits.FirstStop;
        for (int left = flat.Servable; left > 0 && tour.RouteCount < vehicles; firstStop = null)
        {
            route.Begin();
            depots?.Unused[depotCopy] = 0;
            DepotCopies? waysHome = tour.RouteCount + 1 < vehicles ? depots : null;
            int stop = firstStop is { } given && IsFeasible(given) ? given : Choose(attraction, habits, null);
            if (stop == NoMove)
            {
                return;
            }

            for (nextDepotCopy = NoMove; stop != NoMove; stop = --left > 0 ? Choose(attraction, habits, waysHome) : NoMove)
            {
                Wear(route.At, stop, habits);
                route.MoveTo(stop);
            }

            int routes = tour.RouteCount;
            left += route.End(tour, depotCopy);
            if (tour.RouteCount > routes)
            {
                GoHome(tour, habits, left > 0 ? waysHome : null);
            }
        }
    }

    private bool IsFeasible(int stop)
    {
        var nodes = new ListedNodes(stop, stop, stop, stop);
        Vector256<double> arrival = Vector256.Create(route.Now + flat.Time[route.At, stop]);
        return !route.IsFull && (route.Allows(nodes, arrival, Vector256.Create(route.Room)) & route.RareRulesAllow(nodes, arrival)).AsInt64()[0] != 0;
    }

    /// <summary>The next stop; none if the ant has to go home, or chooses to.</summary>
    private int Choose<TAttraction>(in TAttraction attraction, in Habits habits, DepotCopies? waysHome)
        where TAttraction : struct, IAttraction
    {
        if (route.IsFull)
        {
            return NoMove;
        }

        int row = route.At * flat.Stride;
        bool atDepot = route.At == flat.Depot;
        Departure departure = atDepot && habits.Depots is { } depots
            ? new(row, route.Now, depots.Leaving, depotCopy * flat.Stride, Exploits(habits))
            : new(row, route.Now, trails.Levels, row, Exploits(habits));
        ReadOnlySpan<int> candidates = atDepot || habits.Candidates is null ? [] : habits.Candidates.Of(route.At);
        int slots = candidates.Length;
        if (candidates.IsEmpty || !WeighListed(attraction, departure, candidates))
        {
            candidates = [];
            slots = flat.Stride;
            if (!WeighAll(attraction, departure))
            {
                return NoMove;
            }
        }

        int blocks = slots / Lanes;
        if (waysHome is not null && route.CanGoHome)
        {
            var depot = new ListedNodes(flat.Depot, flat.Depot, flat.Depot, flat.Depot);
            Departure unscented = departure with { Trails = unitTrails, TrailRow = 0 };
            blocks = WeighDepots(waysHome, route.At, blocks, Roulette.Tame(attraction.Weigh(depot, unscented, depot.Read(times, row))), departure.Exploits);
        }

        int slot = Pick(blocks, departure.Exploits);
        if (slot < slots)
        {
            return candidates.IsEmpty ? slot : candidates[slot];
        }

        nextDepotCopy = slot - slots;
        return NoMove;
    }

    private bool Exploits(in Habits habits) => habits.Q0 > 0 && random.Chance(habits.Q0);

    private int Pick(int blocks, bool exploits) => exploits ? roulette.HeaviestSlot(blocks) : roulette.Draw(blocks, random.NextDouble());

    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool WeighAll<TAttraction>(TAttraction attraction, Departure departure)
        where TAttraction : struct, IAttraction
    {
        Vector256<double> totals = Vector256<double>.Zero;
        (Roulette wheel, Vector256<double> room) = (roulette, Vector256.Create(route.Room));
        for (int block = 0, blocks = flat.Stride / Lanes; block < blocks; block++)
        {
            totals = wheel.Enter(block, totals, Weigh(new AdjacentNodes(block * Lanes), attraction, departure, room), departure.Exploits);
        }

        return totals != Vector256<double>.Zero;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool WeighListed<TAttraction>(TAttraction attraction, Departure departure, ReadOnlySpan<int> list)
        where TAttraction : struct, IAttraction
    {
        Vector256<double> totals = Vector256<double>.Zero;
        (Roulette wheel, Vector256<double> room) = (roulette, Vector256.Create(route.Room));
        for (int block = 0; list.Length >= Lanes; block++, list = list[Lanes..])
        {
            totals = wheel.Enter(block, totals, Weigh(new ListedNodes(list[0], list[1], list[2], list[3]), attraction, departure, room), departure.Exploits);
        }

        return totals != Vector256<double>.Zero;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector256<double> Weigh<TNodes, TAttraction>(TNodes nodes, TAttraction attraction, in Departure departure, Vector256<double> room)
        where TNodes : struct, INodeBlock
        where TAttraction : struct, IAttraction
    {
        Vector256<double> travel = nodes.Read(times, departure.Row);
        Vector256<double> arrival = Vector256.Create(departure.Now) + travel;
        Vector256<double> allowed = route.Allows(nodes, arrival, room);
        if (route.HasRareRules)
        {
            allowed &= route.RareRulesAllow(nodes, arrival);
        }

        return Roulette.Tame(attraction.Weigh(nodes, departure, travel)) & allowed;
    }

    /// <summary>Enters the unused copies of the depot after the first blocks, and returns the new number of blocks.</summary>
    private int WeighDepots(DepotCopies depots, int from, int blocks, Vector256<double> visibility, bool exploits)
    {
        Vector256<double> totals = roulette.Totals(blocks);
        for (int first = 0; first < depots.Width; first += Lanes)
        {
            var copies = new AdjacentNodes(first);
            Vector256<double> weights = Roulette.Tame(visibility * copies.Read(depots.Entering, from * depots.Width));
            totals = roulette.Enter(blocks++, totals, weights * copies.Read(depots.Unused), exploits);
        }

        return blocks;
    }

    private void GoHome(Tour tour, in Habits habits, DepotCopies? waysHome)
    {
        int last = tour.Stops[^1];
        if (habits.Depots is not { } depots)
        {
            Wear(last, flat.Depot, habits);
            return;
        }

        if (waysHome is null)
        {
            nextDepotCopy = tour.DepotCopyOf(0);
        }
        else if (nextDepotCopy == NoMove)
        {
            bool exploits = Exploits(habits);
            nextDepotCopy = Pick(WeighDepots(depots, last, 0, Vector256<double>.One, exploits), exploits);
        }

        depotCopy = nextDepotCopy;
        TrailMatrix.Approach(ref depots.TrailIn(last, depotCopy), trails.Initial, habits.LocalRate);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Wear(int from, int to, in Habits habits)
    {
        if (habits.LocalRate > 0)
        {
            ref double level = ref from == flat.Depot && habits.Depots is { } depots ? ref depots.TrailOut(depotCopy, to) : ref trails[from, to];
            TrailMatrix.Approach(ref level, trails.Initial, habits.LocalRate);
        }
    }
}
