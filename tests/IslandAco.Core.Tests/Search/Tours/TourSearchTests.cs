using IslandAco.Search.Tours;
using static IslandAco.Core.Tests.Checking.Cases;

namespace IslandAco.Core.Tests.Search.Tours;

public class TourSearchTests
{
    [Theory]
    [InlineData(Features.Fractions)]
    [InlineData(Features.None)]
    public void Kicks_and_chains_change_the_cost_by_what_they_say_and_can_be_undone(Features features) =>
        Assert.All(Enumerable.Range(0, 10), seed =>
        {
            Problem problem = RandomProblems.Create(seed, 60, 1, features);
            var graph = new TourGraph(problem, problem.Vehicles[0]);
            var tour = new ArrayTour(graph.Size);
            var descent = new LinKernighan(graph, tour, 1e-9);
            var kicks = new DoubleBridge(graph, tour, descent, new RandomStream((ulong)seed));
            int[] first = InOrder(graph);
            tour.Load(first);
            double cost = graph.CostsAlong(first)[^1];
            for (int node = 0; node < graph.Size; node++)
            {
                cost += kicks.Kick(node);
                while (!descent.IsDone)
                {
                    cost -= descent.Advance();
                    int[] path = tour.ToPath(graph.Start, graph.End);
                    Assert.Equal(graph.End, path[^1]);
                    Assert.Equal(graph.Size, path.Distinct().Count());
                    Assert.Equal(cost, graph.CostsAlong(path)[^1], 1e-3);
                }
            }

            tour.UndoTo(0);
            Assert.Equal(first, tour.ToPath(graph.Start, graph.End));
        });

    [Fact]
    public void A_child_has_the_better_way_through_each_part_in_which_its_parents_differ()
    {
        var graph = new TourGraph(Line(12), Van);
        int[] best = [graph.Start, .. Enumerable.Range(0, 12).OrderBy(node => graph.Originals[node]), graph.End];
        int[] one = [.. best];
        int[] other = [.. best];
        Array.Reverse(one, 2, 3);
        Array.Reverse(other, 7, 4);

        Assert.Equal(best, PartialTranscription.Combine(graph, one, other));
    }

    [Fact]
    public void A_child_visits_every_node_and_is_no_dearer_than_either_parent() => Assert.All(Enumerable.Range(0, 200), seed =>
    {
        var graph = new TourGraph(At(Scattered(seed, 20)), Van);
        var random = new RandomStream((ulong)seed);
        int[][] parents = [InOrder(graph), InOrder(graph)];
        for (int change = 0; change < 6; change++)
        {
            int from = 1 + random.Next(20);
            Array.Reverse(parents[change % 2], from, 1 + random.Next(21 - from));
        }

        int[] child = PartialTranscription.Combine(graph, parents[0], parents[1]);

        Assert.Equal(Enumerable.Range(0, graph.Size), child.Order());
        Assert.All(parents, parent => Assert.InRange(graph.CostsAlong(child)[^1], 0, graph.CostsAlong(parent)[^1] + 1e-9));
    });

    private static int[] InOrder(TourGraph graph) => [graph.Start, .. Enumerable.Range(0, graph.Start), graph.End];
}
