using IslandAco.Search;
using IslandAco.Search.Routes;
using static IslandAco.Core.Tests.Checking.Cases;

namespace IslandAco.Core.Tests.Search;

public class InsertionOrderTests
{
    [Theory]
    [InlineData(12)]
    [InlineData(300)]
    public void Whatever_order_is_drawn_it_has_each_stop_once_and_after_the_one_that_it_must_follow(int count)
    {
        Problem drawn = RandomProblems.Create(count, count, 2, Features.Capacity | Features.Windows);
        Problem problem = drawn with { Stops = [.. drawn.Stops.Select((stop, i) => i % 4 < 3 ? stop with { After = i + 1 } : stop)] };
        var instance = Instance.Whole(problem);
        var order = new InsertionOrder(instance, new RandomStream(1));
        int[] stops = [.. Enumerable.Range(0, count)];

        for (int draw = 0; draw < 80; draw++)
        {
            if (draw % 2 == 0)
            {
                order.DrawForCost(stops);
            }
            else
            {
                order.DrawForService(stops);
            }

            HashSet<int> placed = [];
            foreach (int stop in stops)
            {
                Assert.True(instance.Source(stop).After is not { } earlier || placed.Contains(earlier));
                Assert.True(placed.Add(instance.Originals[stop]));
            }
        }
    }

    [Fact]
    public void For_cost_most_orders_begin_with_the_furthest_or_the_most_urgent_stop()
    {
        const int Count = 20;
        const int Urgent = 7;
        Problem line = Line(Count);
        Stop[] timed = [.. line.Stops.Select((stop, i) => stop with { Windows = [new TimeWindow(0, i == Urgent ? 500 : 1000)] })];
        var instance = Instance.Whole(line with { Stops = timed });
        var order = new InsertionOrder(instance, new RandomStream(1));
        int[] stops = [.. Enumerable.Range(0, Count)];
        int[] timesFirst = new int[Count];

        for (int draw = 0; draw < 1000; draw++)
        {
            order.DrawForCost(stops);
            timesFirst[instance.Originals[stops[0]]]++;
        }

        Assert.InRange(timesFirst[Count - 1], 350, 480);
        Assert.InRange(timesFirst[Urgent], 250, 380);
        Assert.DoesNotContain(0, timesFirst);
    }
}
