using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using IslandAco.Evaluation;
using IslandAco.Search.Kernel;
using IslandAco.Search.Pricing;
using IslandAco.Search.Routes;

namespace IslandAco.Search;

/// <summary>Where a stop goes, and what that adds to the cost. <paramref name="Slot"/> is -1 if there is no place.</summary>
internal record struct Insertion(double Cost, int Slot, int PartnerSlot);

/// <summary>Finds a stop's cheapest feasible place: the kernel sifts all slots, and the rules price the few that survive.</summary>
internal sealed class InsertionFinder<TRules> : IDisposable
    where TRules : struct, IRouteRules<TRules>
{
    private readonly RouteEditor<TRules> editor;
    private readonly RouteState state;
    private readonly TravelRows rows;
    private readonly RandomStream random;
    private readonly KernelKind kernel;
    private readonly bool timed;
    private readonly RowScratch scratch;
    private readonly Survivors[] survivors;
    private readonly long[] candidates;
    private readonly short[] fromStart = new short[2 * SlotFilter.BlockSize];
    private readonly double[] leastAlone;
    private readonly int blinkPeriod;
    private int untilBlink;

    /// <param name="editor">The routes.</param>
    /// <param name="random">Decides which places are passed over.</param>
    /// <param name="kernel">The instructions to use; the choices do not depend on it.</param>
    /// <param name="blinkRate">The share of improving places to pass over, so that ants differ.</param>
    public InsertionFinder(RouteEditor<TRules> editor, RandomStream random, KernelKind kernel, double blinkRate)
    {
        (this.editor, this.random, this.kernel, state) = (editor, random, kernel, editor.State);
        (rows, timed) = (state.Instance.Rows, state.Instance.Features.HasTimes);
        scratch = new RowScratch(rows);
        survivors = new Survivors[(state.Nodes.Length / SlotFilter.BlockSize) + 3];
        candidates = new long[state.Nodes.Length];
        leastAlone = new double[state.Instance.Count];
        Array.Fill(leastAlone, double.NaN);
        untilBlink = blinkPeriod = (int)Math.Min(int.MaxValue, 2 / blinkRate);
    }

    /// <summary>The cheapest place on the routes in use that costs less than <paramref name="bound"/>.</summary>
    [MethodImpl(Jit.Hot)]
    public Insertion OnRoutes(int stop, double bound)
    {
        var best = new Insertion(bound, -1, -1);
        StopProbe probe = rows.Probes.At(stop);
        probe.Demand = RoomNeeded(stop, bound);
        ReadOnlySpan<short> costs = rows.CostsTo(stop, scratch);
        ref short costRow = ref MemoryMarshal.GetReference(costs);
        ref short timeRow = ref MemoryMarshal.GetReference(rows.TimesTo(stop, scratch, costs));

        // The stop's own block holds its neighbours, so it goes first and tightens the bound for the rest.
        int own = stop & -SlotFilter.BlockSize;
        var sweep = new Sweep
        {
            RowStep = SlotFilter.BlockSize,
            FirstSlot = own,
            EndSlot = own + SlotFilter.BlockSize,
            Margin = Margin(probe, bound),
        };
        sweep.Slots = ref state.Filter[own, 0];
        sweep.Costs = ref Unsafe.Add(ref costRow, own);
        sweep.Times = ref Unsafe.Add(ref timeRow, own);
        PriceSurvivors(stop, InsertionKernel.Collect(kernel, timed, sweep, probe, survivors, 0), -1, ref costRow, ref best);

        (sweep.FirstSlot, sweep.EndSlot, sweep.Margin) = (0, state.FirstHead, Margin(probe, best.Cost));
        probe.Demand = RoomNeeded(stop, best.Cost);
        sweep.Slots = ref state.Filter[0, 0];
        sweep.Costs = ref costRow;
        sweep.Times = ref timeRow;
        int count = InsertionKernel.Collect(kernel, timed, sweep, probe, survivors, 0);

        fromStart.AsSpan(0, SlotFilter.BlockSize).Fill(probe.CostFromStart);
        fromStart.AsSpan(SlotFilter.BlockSize, SlotFilter.BlockSize).Fill(probe.TimeFromStart);
        (sweep.FirstSlot, sweep.EndSlot, sweep.RowStep) = (state.FirstHead, state.FirstHead + state.RouteEnd, 0);
        sweep.Slots = ref state.Filter[state.FirstHead, 0];
        sweep.Costs = ref fromStart[0];
        sweep.Times = ref fromStart[SlotFilter.BlockSize];
        PriceSurvivors(stop, InsertionKernel.Collect(kernel, timed, sweep, probe, survivors, count), own, ref costRow, ref best);
        return best;
    }

    /// <summary>The spare vehicle type that serves a stop alone for least, if that is less than <paramref name="cost"/>; else -1.</summary>
    [MethodImpl(Jit.Hot)]
    public int NewRoute(int stop, ref double cost)
    {
        int chosen = -1;
        for (int type = 0; LeastAlone(stop) < cost && type < state.Spare.Length; type++)
        {
            double price = state.Spare[type] > 0 ? PriceAlone(stop, type) : cost;
            (cost, chosen) = price < cost ? (price, type) : (cost, chosen);
        }

        return chosen;
    }

    /// <summary>
    /// The cost of a route for this stop alone on the type that suits it best; <see cref="Bounds.Never"/> if none can serve it so.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double LeastAlone(int stop) => double.IsNaN(leastAlone.At(stop)) ? FindLeastAlone(stop) : leastAlone.At(stop);

    public double PriceAlone(int stop, int type)
    {
        double price = editor.Rules.Price(stop, editor.EmptySlot(type), Bounds.Never, out _);
        return Math.Min(Bounds.Never, price + state.Instance.Types[type].FixedCost);
    }

    public void Dispose() => scratch.Dispose();

    private double FindLeastAlone(int stop)
    {
        double least = Bounds.Never;
        for (int type = 0; type < state.Spare.Length; type++)
        {
            least = Math.Min(least, PriceAlone(stop, type));
        }

        return leastAlone[stop] = least;
    }

    /// <summary>The trip onward costs at least the stop's cheapest, and on a map at least the trip to it less the broken arc.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private short Margin(in StopProbe probe, double bound) =>
        rows.Costs.Margin(double.MinNative(bound - probe.OnwardCost, (bound + rows.TriangleSlack) / 2));

    /// <summary>The part of a stop's demand that the bound cannot pay for as an overload.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private short RoomNeeded(int stop, double bound) =>
        rows.Loads.Down(
            double.MaxNative(0, state.Instance.Stops.At(stop).Demand - state.Penalties.OverloadFor(double.MaxNative(0, bound))));

    /// <summary>Prices the most promising survivor first, which rules out most others by their floors alone.</summary>
    [MethodImpl(Jit.Hot)]
    private void PriceSurvivors(int stop, int blocks, int skippedBlock, ref short costsTo, ref Insertion best)
    {
        int count = ListCandidates(stop, blocks, skippedBlock, ref costsTo, out long first);

        // A floor knows nothing of a shipment's delivery, which may be a short cut.
        double slack = TRules.IsRich && state.Instance.Stops.At(stop).Partner >= 0 ? rows.TriangleSlack : 0;
        long limit = Limit(best.Cost + slack);
        for (int i = -1; i < count && first < limit; i++)
        {
            long candidate = i < 0 ? first : candidates.At(i);
            if (candidate >= limit | (candidate == first & i >= 0))
            {
                continue;
            }

            double price = editor.Rules.Price(stop, (int)candidate, best.Cost, out int partnerSlot);
            if (price < best.Cost && !Blinks())
            {
                (best, limit) = (new Insertion(price, (int)candidate, partnerSlot), Limit(price + slack));
            }
        }
    }

    /// <summary>Lists the survivors, each as a floor under its price in the upper half of a number and its slot in the lower.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int ListCandidates(int stop, int blocks, int skippedBlock, ref short costsTo, out long lowest)
    {
        (Node[] nodes, SlotFilter filter, long[] list) = (state.Nodes, state.Filter, candidates);

        // Rows that are not kept leave out the terminals and the way onward, so the stop's own cell, which is 0, stands in.
        ref short into = ref rows.AreKept ? ref costsTo : ref Unsafe.Add(ref costsTo, stop);
        ref short onward = ref rows.AreKept ? ref rows.CostsFrom(stop) : ref into;
        (int placeMask, int count, long least) = (rows.AreKept ? -1 : 0, 0, 1L << 60);
        for (int i = 0; i < blocks; i++)
        {
            Survivors block = survivors.At(i);
            for (uint mask = block.FirstSlot == skippedBlock ? 0 : block.Mask; mask != 0; mask &= mask - 1)
            {
                int slot = block.FirstSlot + BitOperations.TrailingZeroCount(mask);
                ref Node node = ref nodes.At(slot);
                long floor = Unsafe.Add(ref into, node.Place & placeMask)
                    + Unsafe.Add(ref onward, node.NextPlace & placeMask) - filter[slot, SlotFilter.Arc];
                long lower = (list.At(count++) = (floor << 32) + slot) - least;

                // A minimum without a branch, which would be unpredictable.
                least += lower & (lower >> 63);
            }
        }

        lowest = least;
        return count;
    }

    /// <summary>Candidates from this one up cannot cost less than the bound.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long Limit(double bound) => (long)rows.Costs.Up(double.MaxNative(0, bound)) << 32;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Blinks()
    {
        if (--untilBlink > 0)
        {
            return false;
        }

        untilBlink = 1 + random.Next(blinkPeriod);
        return true;
    }
}
