using IslandAco.Colonies.Tours;
using IslandAco.Cooperation;
using IslandAco.Core.Tests.Cooperation;
using static IslandAco.Core.Tests.Checking.Cases;

namespace IslandAco.Core.Tests.Colonies.Tours;

public class TourColonyTests
{
    /// <summary>With the depot, 20 by 20 points that are 1 apart, so the best tour is 400 long.</summary>
    private static readonly Problem Grid = At([.. Enumerable.Range(1, 399).Select(i => new Point(i % 20, i / 20))]);

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void It_finds_the_best_tour_of_a_grid(int islands)
    {
        Assert.True(LongTour.Is(Grid));
        Assert.Equal(400, Searches.Solve(Grid, ants: 2000, islands).Score.Cost, 1e-6);
    }

    [Fact]
    public void A_route_with_an_open_end_does_not_come_back() =>
        Assert.Equal(399, Searches.Solve(Grid.WithVehicle(0, van => van with { End = null }), ants: 2000).Score.Cost, 1e-6);

    [Fact]
    public void A_symmetric_matrix_serves_as_well_as_a_map()
    {
        Problem problem = Matrix([.. Enumerable.Range(0, 100 * 100).Select(cell => Apart(cell / 100, cell % 100))]);
        Assert.True(LongTour.Is(problem));
        Assert.Equal(100, Searches.Solve(problem, ants: 2000).Score.Cost);

        // Place p is the 37p-th on a ring of 100.
        static double Apart(int one, int other) => Math.Abs(Math.IEEERemainder(37 * (one - other), 100));
    }

    [Fact]
    public void Stops_at_one_address_are_all_served()
    {
        Score score = Searches.Solve(At([.. Enumerable.Range(0, 200).Select(i => new Point(3 * (1 + (i % 2)), 0))]), ants: 500).Score;
        Assert.Equal((0, 12), (score.Unserved, score.Cost));
    }

    [Fact]
    public void A_starting_plan_is_never_made_worse()
    {
        Problem problem = At(Scattered(1, 300));
        ScoredPlan good = Searches.Solve(problem, ants: 3000);
        Assert.InRange(Searches.Solve(problem with { StartingPlan = good.Plan }, ants: 1).Score.Cost, 0, good.Score.Cost + 1e-9);
    }

    [Fact]
    public void Any_rule_that_could_bind_leaves_the_problem_to_the_general_search()
    {
        Problem[] problems =
        [
            Grid.Window(5, 0, 100),
            Grid.With(5, stop => stop with { Prize = 1 }),
            Grid.WithVehicle(0, van => van with { Shift = new(0, 1000) }),
            Grid.WithVehicle(0, van => van with { MaxDistance = 1000 }),
            Grid.WithVehicle(0, van => van with { Capacity = [398] }).Delivering([.. Enumerable.Repeat(1.0, 399)]),
            Grid with { Vehicles = [Van, Van with { Id = "other", Start = 200, End = 200 }] },
            Matrix([.. Enumerable.Range(0, 100 * 100).Select(cell => (double)(cell % 101))]),
        ];

        Assert.DoesNotContain(problems, LongTour.Is);
    }
}
