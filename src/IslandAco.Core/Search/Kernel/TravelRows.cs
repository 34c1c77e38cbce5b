using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using IslandAco.Evaluation;
using IslandAco.Search.Compiling;

namespace IslandAco.Search.Kernel;

/// <summary>For each stop, 16-bit lower bounds on the cost and the time of reaching it from every stop, lined up with the slots.</summary>
internal sealed class TravelRows : IDisposable
{
    /// <summary>With more stops, rows on a map come from coordinates: a little looser, in a tenth of the time.</summary>
    private const int MostExactLines = 128;

    private readonly CompiledProblem instance;
    private readonly ArcFloor costFloor;
    private readonly ArcFloor timeFloor;
    private readonly AlignedShorts costRows;
    private readonly AlignedShorts timeRows;
    private readonly AlignedShorts onwardRows;
    private readonly LineRows? lines;

    /// <summary>The length of a kept row, which covers the terminals too.</summary>
    private readonly int stride;

    /// <summary>One row serves for both: they are equal, or nothing reads the times.</summary>
    private readonly bool shared;

    public TravelRows(CompiledProblem instance)
    {
        this.instance = instance;
        Width = SlotFilter.WholeBlocks(instance.Count);
        (costFloor, timeFloor) = (ArcFloor.OfCosts(instance.Types), ArcFloor.OfTimes(instance.Types));
        (Costs, Times) = (Scales.ForCosts(instance, costFloor), Scales.ForTimes(instance));
        Loads = Scales.ForLoads(instance);
        shared = !instance.Features.HasTimes;
        if (!shared && instance.Types is [var only] && only.Costs == only.Times && Times.Scale * 16 > Costs.Scale)
        {
            double scale = Math.Min(Costs.Scale, Times.Scale);
            (Costs, Times, shared) = (Costs with { Scale = scale }, Times with { Scale = scale }, true);
        }

        AreKept = instance.Tables.AreTabulated;
        bool isLarge = instance.Count > MostExactLines;
        lines = costFloor.IsLinear && (isLarge || !AreKept) ? new LineRows(instance, Width) : null;
        short[] leastTimes = [];
        if (AreKept)
        {
            stride = SlotFilter.WholeBlocks(instance.Tables.Places.Length);
            onwardRows = TabulateOnward(costFloor, Costs);
            costRows = costFloor.IsLinear ? onwardRows : TurnInward(onwardRows, costFloor, Costs);
            AlignedShorts onwardTimes = shared ? onwardRows : TabulateOnward(timeFloor, Times);
            leastTimes = [.. Enumerable.Range(0, instance.Count).Select(stop => LeastOnward(onwardTimes, stop))];
            timeRows = shared ? costRows : timeFloor.IsLinear ? onwardTimes : TurnInward(onwardTimes, timeFloor, Times);
            if (!shared && !timeFloor.IsLinear)
            {
                onwardTimes.Dispose();
            }
        }

        bool metric = instance.Types.Length == 1 && costFloor.IsLinear;
        TriangleSlack = metric ? 3 * LineRows.RoundingLoss(instance.Problem.Rounding) * costFloor.PerDistance : double.PositiveInfinity;
        Probes = new StopProbe[instance.Count];
        for (int stop = 0; stop < Probes.Length; stop++)
        {
            Probes[stop] = MakeProbe(stop, AreKept ? leastTimes[stop] : 0);
        }
    }

    public int Width { get; }

    public bool AreKept { get; }

    public Quantiser Costs { get; }

    public Quantiser Times { get; }

    public Quantiser Loads { get; }

    /// <summary>The most by which costs break symmetry and the triangle inequality; infinite if that is not known.</summary>
    public double TriangleSlack { get; }

    public StopProbe[] Probes { get; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<short> CostsTo(int stop, in RowScratch scratch) =>
        AreKept ? MemoryMarshal.CreateSpan(ref costRows[stop * stride], Width) : Fill(stop, scratch.Costs, costFloor, Costs);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<short> TimesTo(int stop, in RowScratch scratch, ReadOnlySpan<short> costs) =>
        shared ? costs
            : AreKept ? MemoryMarshal.CreateSpan(ref timeRows[stop * stride], Width)
            : Fill(stop, scratch.Times, timeFloor, Times);

    /// <summary>A kept row of the costs from a stop, by place.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref short CostsFrom(int stop) => ref onwardRows[stop * stride];

    public void Dispose()
    {
        foreach (AlignedShorts rows in AreKept ? new HashSet<AlignedShorts> { costRows, timeRows, onwardRows } : [])
        {
            rows.Dispose();
        }
    }

    /// <summary>The trips from each stop. Lines are symmetric, so for them these are the trips to it too.</summary>
    [MethodImpl(Jit.Hot)]
    private AlignedShorts TabulateOnward(ArcFloor floor, Quantiser quantiser)
    {
        var rows = new AlignedShorts(instance.Count * stride);
        int places = instance.Tables.Places.Length;
        for (int stop = 0; stop < instance.Count; stop++)
        {
            Span<short> row = rows.Cells.Slice(stop * stride, stride);
            lines?.Fill(stop, row[..Width], floor.Detour, floor.PerDistance * quantiser.Scale);
            for (int other = lines is null ? 0 : instance.Count; other < places; other++)
            {
                row[other] = quantiser.Step(floor[stop, other]);
            }
        }

        return rows;
    }

    /// <summary>The trips to each stop. To read them from the columns of a large matrix would miss the cache at every cell.</summary>
    [MethodImpl(Jit.Hot)]
    private AlignedShorts TurnInward(AlignedShorts onward, ArcFloor floor, Quantiser quantiser)
    {
        var rows = new AlignedShorts(instance.Count * stride);
        for (int stop = 0; stop < instance.Count; stop++)
        {
            Span<short> row = rows.Cells.Slice(stop * stride, instance.Tables.Places.Length);
            for (int other = 0; other < row.Length; other++)
            {
                row[other] = other < instance.Count ? onward[(other * stride) + stop] : quantiser.Step(floor[other, stop]);
            }
        }

        return rows;
    }

    [MethodImpl(MethodImplOptions.NoInlining | Jit.Hot)]
    private Span<short> Fill(int stop, Span<short> row, ArcFloor floor, Quantiser quantiser)
    {
        if (lines is not null)
        {
            lines.Fill(stop, row, floor.Detour, floor.PerDistance * quantiser.Scale);
            return row;
        }

        for (int other = 0; other < instance.Count; other++)
        {
            row[other] = quantiser.Step(floor[other, stop]);
        }

        row[instance.Count..].Clear();
        return row;
    }

    private StopProbe MakeProbe(int stop, double leastTimeSteps)
    {
        ref StopData data = ref instance.Stops[stop];
        double leastCost = AreKept ? LeastOnward(onwardRows, stop) / Costs.Scale : 0;
        double leastTime = shared ? leastCost : leastTimeSteps / Times.Scale;
        return new StopProbe
        {
            Open = Times.Down(data.Open),
            Close = Times.Up(data.Close),
            Onward = Times.Step(data.Service + leastTime),
            Demand = Loads.Down(data.Demand),
            CostFromStart = Costs.Step(LeastFromStart(costFloor, stop)),
            TimeFromStart = Times.Step(LeastFromStart(timeFloor, stop)),
            OnwardCost = leastCost,
        };
    }

    [MethodImpl(Jit.Hot)]
    private short LeastOnward(AlignedShorts rows, int stop)
    {
        Span<short> row = rows.Cells.Slice(stop * stride, instance.Tables.Places.Length);
        return Math.Min(ShortRows.Least(row[..stop]), ShortRows.Least(row[(stop + 1)..]));
    }

    private double LeastFromStart(ArcFloor floor, int stop)
    {
        // With very many terminals the search for the nearest would cost more than the bound saves.
        int places = instance.Tables.Places.Length;
        double least = places - instance.Count > 64 ? 0 : Bounds.Unreachable;
        for (int terminal = instance.Count; terminal < places && least > 0; terminal++)
        {
            least = Math.Min(least, floor[terminal, stop]);
        }

        return least;
    }
}
