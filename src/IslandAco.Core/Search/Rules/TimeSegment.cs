using System.Runtime.CompilerServices;
using IslandAco.Search.Compiling;

namespace IslandAco.Search.Rules;

/// <summary>
/// A part of a route in time, after Vidal et al. (2013): begun at t, which must not be after <paramref name="LatestStart"/>,
/// it ends at the later of t + <paramref name="Work"/> and <paramref name="EarliestEnd"/>.
/// </summary>
internal readonly record struct TimeSegment(double Work, double EarliestEnd, double LatestStart)
{
    /// <summary>The least time from start to end, waiting included.</summary>
    public double Shortest => double.MaxNative(Work, EarliestEnd - LatestStart);

    public static TimeSegment Departure(VehicleType type) => new(0, type.Open, type.Vehicle.FixedStart ? type.Open : ArcTable.Never);

    public static TimeSegment Return(VehicleType type) => new(0, -ArcTable.Never, type.Close);

    public static TimeSegment Visit(double open, double close, double work) => new(work, open + work, close);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Meets(in TimeSegment next) => EarliestEnd <= next.LatestStart;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TimeSegment Then(in TimeSegment next) => new(
        Work + next.Work,
        double.MaxNative(EarliestEnd + next.Work, next.EarliestEnd),
        double.MinNative(LatestStart, next.LatestStart - Work));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TimeSegment ThenDrive(double time) => new(Work + time, EarliestEnd + time, LatestStart);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TimeSegment AfterDriving(double time) => new(Work + time, EarliestEnd, LatestStart - time);
}
