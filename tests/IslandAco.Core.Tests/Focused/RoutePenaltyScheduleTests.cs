using IslandAco.Colonies.Focused;
using IslandAco.Core.Tests.Focused.Directing;

namespace IslandAco.Core.Tests.Focused;

public class RoutePenaltyScheduleTests
{
    private const int Routes = 4;
    private const double HalfFull = 0.5;

    private static readonly Problem NoWindows =
        Jobs.Scattered(seed: 1, stops: 100, vans: 10, capacity: 50) with { Objective = Objective.Distance };

    /// <summary>Each stop is open for a hundredth of the day.</summary>
    private static readonly Problem Narrow = WithWindows(stop => [new TimeWindow(stop, stop + 1)]);

    [Theory]
    [InlineData(0, 1)]
    [InlineData(0.4, 1)]
    [InlineData(0.5, 0.5)]
    [InlineData(0.6, 0)]
    [InlineData(1, 0)]
    public void The_penalty_fades_before_the_plan_is_cold(double cooling, double expected) =>
        Assert.Equal(expected, new RoutePenaltySchedule(NoWindows).At(cooling, Routes, HalfFull), 1e-9);

    [Fact]
    public void Long_routes_with_narrow_windows_and_room_to_spare_earn_a_bonus_that_fades_too()
    {
        Assert.InRange(Hot(Narrow), -2.5, -2);
        Assert.Equal(0, new RoutePenaltySchedule(Narrow).At(0.6, Routes, HalfFull), 1e-9);
    }

    [Fact]
    public void Routes_that_are_full_or_short_or_cost_a_vehicle_earn_none()
    {
        Assert.Equal(1, Hot(Narrow, fill: 0.96));
        Assert.Equal(1, Hot(Narrow, routes: 10));
        Assert.Equal(1, Hot(Narrow with { Vehicles = [.. Narrow.Vehicles.Select(van => van with { FixedCost = 5 })] }));
    }

    [Fact]
    public void Windows_that_leave_the_day_open_earn_none()
    {
        Assert.Equal(1, Hot(WithWindows(_ => [new TimeWindow(20, 30)])));
        Assert.Equal(1, Hot(WithWindows(_ => [new TimeWindow(20, 20)])));
        Assert.Equal(1, Hot(WithWindows(stop => [new TimeWindow(stop, double.PositiveInfinity)])));
        Assert.Equal(1, Hot(Narrow with { Stops = [.. Narrow.Stops.Select(stop => stop with { LateCost = 1 })] }));
    }

    [Fact]
    public void Where_the_objective_counts_vehicles_there_is_neither() =>
        Assert.Equal(0, Hot(Narrow with { Objective = Objective.Vehicles }));

    private static double Hot(Problem problem, int routes = Routes, double fill = HalfFull) =>
        new RoutePenaltySchedule(problem).At(cooling: 0, routes, fill);

    private static Problem WithWindows(Func<int, TimeWindow[]> windows) =>
        NoWindows with { Stops = [.. NoWindows.Stops.Select((stop, i) => stop with { Windows = windows(i) })] };
}
