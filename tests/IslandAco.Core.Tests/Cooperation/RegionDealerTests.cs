using IslandAco.Cooperation;

namespace IslandAco.Core.Tests.Cooperation;

public class RegionDealerTests
{
    private static readonly Problem Problem = RandomProblems.Create(1, 700, 140, Features.Capacity);
    private static readonly Plan Start = Searches.Solve(Problem, ants: 200).Plan;

    private readonly Scoreboard board = new(Problem);
    private readonly RegionDealer dealer;

    public RegionDealerTests() => dealer = new RegionDealer(Problem, new RouteMap(Problem), board, new RandomStream(1), Start);

    [Fact]
    public void Regions_on_loan_share_no_stop_and_no_vehicle()
    {
        Region[] regions = [.. Enumerable.Range(0, 3).SelectMany(island => dealer.Deal(island, teamSize: 3, coolingShare: 1))];
        int[] stops = [.. regions.SelectMany(region => region.Routes.SelectMany(route => route.Stops).Concat(region.LooseStops))];
        int[] vehicles = [.. regions.SelectMany(region => region.Routes.Select(route => route.Vehicle).Concat(region.SpareVehicles))];

        Assert.True(stops.Length > 400);
        Assert.Distinct(stops);
        Assert.Distinct(vehicles);
    }

    [Fact]
    public void An_island_that_never_answers_leaves_its_routes_as_they_were()
    {
        Assert.NotEmpty(dealer.Deal(0, teamSize: 2, coolingShare: 1));
        Region[] lent = dealer.Deal(1, teamSize: 2, coolingShare: 1);
        Plan[] reversed = [.. lent.Select(region => new Plan([.. region.Routes.Select(route => route with { Stops = [.. route.Stops.Reverse()] })]))];
        Dictionary<int, PlannedRoute> changed = reversed.SelectMany(plan => plan.Routes).ToDictionary(route => route.Vehicle);

        Plan? joined = dealer.Return(1, reversed)?.Plan;

        Assert.NotNull(joined);
        Assert.Equal(
            Start.Routes.Select(route => changed.GetValueOrDefault(route.Vehicle, route)).OrderBy(route => route.Vehicle),
            joined.Routes.OrderBy(route => route.Vehicle));
    }

    [Fact]
    public void A_result_that_oversteps_its_region_is_refused()
    {
        Region[] lent = dealer.Deal(0, teamSize: 2, coolingShare: 1);

        Assert.Null(dealer.Return(0, [.. lent.Select(_ => Start)]));
        Assert.Equal(1, board.Refused);
    }

    [Fact]
    public void A_recalled_loan_cannot_be_returned()
    {
        Region[] lent = dealer.Deal(0, teamSize: 2, coolingShare: 1);
        dealer.Recall(0);

        Assert.Null(dealer.Return(0, [.. lent.Select(region => new Plan(region.Routes))]));
    }
}
