using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using IslandAco.Search.Routes;

namespace IslandAco.Search.Partitioning;

/// <summary>
/// Gathers the valid routes that a search passes through, and finds the cheapest plan that they make, by set partitioning.
/// A small problem's best plan is often hard to reach, though each of its routes turns up in some poorer one.
/// </summary>
internal sealed class RoutePool(RouteState state)
{
    private const int Capacity = 5000;

    /// <summary>The columns of the lowest reduced cost, which are searched and outlast a partitioning.</summary>
    private const int CoreSize = 2000;

    /// <summary>Prices shift, so a route is let in up to this multiple of the core's highest reduced cost.</summary>
    private const double Leniency = 2;

    /// <summary>A plan must be cheaper by more than this share, since sums in another order differ.</summary>
    private const double Noise = 1e-9;

    private readonly Instance instance = state.Instance;
    private readonly Dictionary<(UInt128 Served, int Type), int> positions = [];
    private readonly List<Column> columns = [];
    private readonly IndexList sequence = new(state.Instance.Count);
    private DualPrices? prices;

    /// <summary>A route whose reduced cost is higher is not worth its room.</summary>
    private double mostReducedCost = double.PositiveInfinity;

    /// <summary>A route of related stops is valid only beside certain other routes.</summary>
    public static bool Suits(Instance instance) => instance is { Count: > 0 and <= Column.MostStops, Relations: null };

    /// <summary>Takes in the state's routes, as far as they are promising and there is room.</summary>
    public void Gather() => Gather(always: false);

    /// <summary>The cheapest plan found that serves every stop for less than a limit; null if none was.</summary>
    /// <remarks>The state must serve every stop, with no overload.</remarks>
    public Plan? Partition(double limit, int mostRoutes)
    {
        Gather(always: true);
        int[] fleet = Array.ConvertAll(instance.Types, type => Math.Min(mostRoutes, type.Vehicles.Length));
        var latest = new DualPrices(CollectionsMarshal.AsSpan(columns), instance.Count, fleet);
        Column[] core = [.. columns.OrderBy(column => latest.ReducedCost(column)).Take(CoreSize)];
        prices = latest;
        mostReducedCost = core.Length == CoreSize ? Leniency * latest.ReducedCost(core[^1]) : double.PositiveInfinity;
        KeepOnly(core);

        var search = new PartitionSearch(core, latest, instance.Count, fleet, mostRoutes);
        return search.Below(limit - (Noise * Math.Abs(limit))) is { } partition ? ToPlan(partition) : null;
    }

    [MethodImpl(Jit.Hot)]
    private void Gather(bool always)
    {
        for (int route = 0; route < state.RouteEnd; route++)
        {
            ref RouteTotals totals = ref state.Routes[route];
            if (totals.Size == 0 || totals.LeastRoom < 0)
            {
                continue;
            }

            sequence.Clear();
            state.ListStops(route, sequence);
            double cost = totals.Cost - totals.Penalty;
            if (always || prices is null || prices.ReducedCost(totals.Type, cost, sequence.Items) <= mostReducedCost)
            {
                Add(totals.Type, cost, sequence.Items, mayGrow: always || columns.Count < Capacity);
            }
        }
    }

    [MethodImpl(Jit.Hot)]
    private void Add(int type, double cost, ReadOnlySpan<int> stops, bool mayGrow)
    {
        UInt128 served = 0;
        foreach (int stop in stops)
        {
            served |= UInt128.One << stop;
        }

        if (positions.TryGetValue((served, type), out int position))
        {
            if (cost < columns[position].Cost - (Noise * Math.Abs(cost)))
            {
                columns[position] = new Column(served, type, cost, [.. stops]);
            }
        }
        else if (mayGrow)
        {
            positions[(served, type)] = columns.Count;
            columns.Add(new Column(served, type, cost, [.. stops]));
        }
    }

    private void KeepOnly(Column[] core)
    {
        columns.Clear();
        positions.Clear();
        foreach (Column column in core)
        {
            positions[(column.Served, column.Type)] = columns.Count;
            columns.Add(column);
        }
    }

    private Plan ToPlan(Column[] partition) => new(
    [
        .. partition.GroupBy(column => column.Type).SelectMany(routes => routes.Zip(
            instance.Types[routes.Key].Vehicles,
            (column, vehicle) => new PlannedRoute(vehicle, Array.ConvertAll(column.Stops, stop => instance.Originals[stop])))),
    ]);
}
