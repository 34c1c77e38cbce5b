using System.Runtime.CompilerServices;
using IslandAco.Cooperation;
using IslandAco.Pheromones;
using IslandAco.Search.Tours;

namespace IslandAco.Colonies.Tours;

/// <summary>
/// Chained Lin-Kernighan for a <see cref="LongTour"/>. An ant kicks the tour, descends, and keeps the result unless it is longer.
/// Once that stalls, the search starts again from a scrambled copy, whose better parts go into the best tour.
/// </summary>
internal sealed class TourColony : IColony
{
    private const int AntsPerBatch = 16;
    private const int ChainsPerBatch = 128;

    /// <summary>It has stalled after this many ants for each stop without a gain.</summary>
    private const double PatientAntsPerStop = 2;

    /// <summary>A restart kicks the best tour once for this many stops.</summary>
    private const int StopsPerScramble = 20;

    /// <summary>As a share of the first tour's cost.</summary>
    private const double LeastGain = 1e-13;

    private readonly TourGraph graph;
    private readonly ArrayTour tour;
    private readonly LinKernighan descent;
    private readonly DoubleBridge kicks;
    private readonly RandomStream random;
    private readonly int[] nodeOfStop;
    private readonly double leastGain;
    private int[] best;
    private bool hasRestarted;
    private bool wantsTrails;
    private long fruitlessAnts;
    private int seed;

    public TourColony(Problem problem, ulong seed)
    {
        random = new RandomStream(seed);
        graph = new TourGraph(problem, problem.Vehicles[0]);
        nodeOfStop = new int[problem.Stops.Count];
        foreach ((int node, int stop) in graph.Originals.Index())
        {
            nodeOfStop[stop] = node;
        }

        best = [graph.Start, .. Enumerable.Range(0, graph.Start), graph.End];
        leastGain = LeastGain * CostOf(best);
        tour = new ArrayTour(graph.Size);
        descent = new LinKernighan(graph, tour, leastGain);
        kicks = new DoubleBridge(graph, tour, descent, random);
        this.seed = random.Next(graph.Size);
        tour.Load(best);
        Array.ForEach(best, descent.Activate);
    }

    public bool HasStopped => false;

    private int[] Current => tour.ToPath(graph.Start, graph.End);

    public void Begin(WorkOrder order)
    {
        wantsTrails = order.WantsTrails;
        if (PathOf(order.Adopt) is { } adopted)
        {
            best = adopted;
            hasRestarted = false;
        }

        foreach (int[] migrant in order.Migrants.Select(PathOf).OfType<int[]>())
        {
            int[] child = PartialTranscription.Combine(graph, best, migrant);
            best = CostOf(child) <= CostOf(migrant) ? child : migrant;
        }

        if (!hasRestarted)
        {
            tour.Load(best);
        }
    }

    [MethodImpl(Jit.Hot)]
    public int Advance(long antLimit, double progress)
    {
        if (!descent.IsDone)
        {
            for (int chain = 0; chain < ChainsPerBatch && !descent.IsDone; chain++)
            {
                descent.Advance();
            }

            tour.Commit();
            return 0;
        }

        int ants = (int)Math.Min(antLimit, AntsPerBatch);
        for (int ant = 0; ant < ants; ant++)
        {
            RunAnt();
        }

        if (fruitlessAnts > PatientAntsPerStop * graph.Size)
        {
            Restart();
        }

        return ants;
    }

    public ColonyOutput Finish()
    {
        KeepGains();
        int[] stops = Array.ConvertAll(best[1..^1], node => graph.Originals[node]);
        TrailSnapshot? trails = wantsTrails ? new([.. stops.Zip(stops.Skip(1), (from, to) => new TrailArc(from, to, 1))]) : null;
        return new ColonyOutput(new Plan([new PlannedRoute(0, stops)]), trails, []);
    }

    [MethodImpl(Jit.Hot)]
    private void RunAnt()
    {
        // Seeds follow the spatial order, so that ants find their data in the cache.
        seed = (seed + 1 + random.Next(8)) % graph.Size;
        double change = kicks.Kick(seed);
        while (!descent.IsDone)
        {
            change -= descent.Advance();
        }

        tour.UndoTo(change > 0 ? 0 : tour.Changes);
        tour.Commit();
        fruitlessAnts = change < -leastGain ? 0 : fruitlessAnts + 1;
    }

    private void KeepGains()
    {
        int[] current = Current;
        int[] child = hasRestarted ? PartialTranscription.Combine(graph, best, current) : current;
        best = CostOf(child) <= CostOf(current) ? child : current;
    }

    private void Restart()
    {
        KeepGains();
        tour.Load(best);
        hasRestarted = true;
        fruitlessAnts = 0;
        for (int kick = 0; kick <= graph.Size / StopsPerScramble; kick++)
        {
            kicks.Kick(random.Next(graph.Size));
        }
    }

    private double CostOf(int[] path) => graph.CostsAlong(path)[^1];

    /// <summary>Null unless the plan serves every stop. Its routes are driven one after another.</summary>
    private int[]? PathOf(Plan? plan)
    {
        int[] nodes = [.. (plan ?? Plan.Empty).Routes.SelectMany(route => route.Stops).Select(stop => nodeOfStop[stop])];
        return nodes.Length == nodeOfStop.Length ? [graph.Start, .. nodes, graph.End] : null;
    }
}
