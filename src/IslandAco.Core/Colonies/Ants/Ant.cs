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
    private readonly double[] unitTrails = [.. Enumerable.Repeat(1.0, flat.Stride)];

    // The copy of the depot that the route left from, and the one that the ant chose to end it at.
    private int depotCopy;
    private int nextDepotCopy;

    public void Walk<TAttraction>(Tour tour, in TAttraction attraction, in Habits habits)
        where TAttraction : struct, IAttraction
    {
        if (route.HasRareRules)
        {
            Build(tour, new WithinRareRules<TAttraction>(attraction, route), habits);
        }
        else
        {
            Build(tour, attraction, habits);
        }
    }

    [MethodImpl(Jit.Hot)]
    private void Build<TAttraction>(Tour tour, in TAttraction attraction, in Habits habits)
        where TAttraction : struct, IAttraction
    {
        tour.Clear();
        route.OpenAllStops();
        DepotCopies? depots = habits.Depots;
        depots?.Unused.AsSpan(0, depots.Count).Fill(1);
        depotCopy = depots is null ? 0 : random.Next(depots.Count);
        int vehicles = depots?.Count ?? (habits.IgnoresFleetSize ? flat.Depot : flat.Fleet);
        int? firstStop = habits.FirstStop;
        for (int left = flat.Servable; left > 0 && tour.RouteCount < vehicles; firstStop = null)
        {
            route.Begin();
            depots?.Unused[depotCopy] = 0;
            DepotCopies? waysHome = tour.RouteCount + 1 < vehicles ? depots : null;
            int stop = firstStop is { } given && IsFeasible(given, attraction) ? given : Choose(attraction, habits, null);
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

    private bool IsFeasible<TAttraction>(int stop, in TAttraction attraction)
        where TAttraction : struct, IAttraction =>
        !route.IsFull && Scout.WeighListed(route, attraction, Unscented(), [stop, stop, stop, stop], roulette);

    /// <summary>A departure with a trail of 1 on every arc, so that weights are visibility alone.</summary>
    private Departure Unscented() => new(route.At * flat.Stride, route.Now, unitTrails, 0);

    /// <summary>The next stop; none if the ant has to go home, or chooses to.</summary>
    [MethodImpl(Jit.Hot)]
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
        if (candidates.IsEmpty || !Scout.WeighListed(route, attraction, departure, candidates, roulette))
        {
            candidates = [];
            slots = flat.Stride;
            if (!Scout.WeighAll(route, attraction, departure, roulette))
            {
                return NoMove;
            }
        }

        int blocks = slots / Lanes;
        if (waysHome is not null && route.CanGoHome)
        {
            Vector256<double> visibility = attraction.Weigh(ListedNodes.Only(flat.Depot), Unscented(), Vector256.Create(flat.Time[route.At, flat.Depot]));
            blocks = visibility[0] > 0 ? WeighDepots(waysHome, route.At, blocks, visibility, departure.Exploits) : blocks;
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

    /// <summary>Enters the unused copies of the depot after the first blocks, and returns the new number of blocks.</summary>
    private int WeighDepots(DepotCopies depots, int from, int blocks, Vector256<double> visibility, bool exploits)
    {
        Vector256<double> totals = roulette.Totals(blocks);
        for (int first = 0; first < depots.Width; first += Lanes)
        {
            var copies = new AdjacentNodes(first);
            Vector256<double> weights = Roulette.Tame(visibility * copies.Read(depots.Entering, from * depots.Width));
            totals = Roulette.Enter(ref roulette.Blocks[blocks++], totals, weights * copies.Read(depots.Unused), exploits);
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
