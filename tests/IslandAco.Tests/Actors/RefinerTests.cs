using Akka.Actor;
using IslandAco.Actors;
using IslandAco.Cooperation;
using IslandAco.Search.Refining;

namespace IslandAco.Tests.Actors;

public sealed class RefinerTests : ActorTest
{
    private static readonly RefineRequest ZigZag = new(new Plan([new PlannedRoute(0, [2, 0, 3, 1])]), Seconds: null);

    private readonly ThreadGate gate = new(1);

    [Fact]
    public void A_zigzag_along_a_line_is_straightened()
    {
        Sys.ActorOf(Refiner.Props(() => default(Line), 4, gate)).Tell(ZigZag);

        Plan? plan = ExpectMsg<Refined>().Plan;
        Assert.NotNull(plan);
        Assert.Equal(8, default(Line).Price(0, [.. plan.Routes[0].Stops]));
    }

    [Fact]
    public void Asked_to_report_while_it_waits_for_a_thread_it_returns_the_plan_as_it_came()
    {
        using ThreadGate.Turn taken = gate.Request(_ => { });
        IActorRef refiner = Sys.ActorOf(Refiner.Props(() => default(Line), 4, gate));
        refiner.Tell(ZigZag);
        refiner.Tell(ReportNow.Instance);

        Assert.Same(ZigZag.Plan, ExpectMsg<Refined>().Plan);
    }

    [Fact]
    public void A_refiner_that_throws_still_answers()
    {
        Sys.ActorOf(Refiner.Props<Line>(() => throw new InvalidOperationException(), 4, gate)).Tell(ZigZag);

        Assert.Null(ExpectMsg<Refined>().Plan);
    }

    /// <summary>Stop n lies n + 1 from the depot, along one line.</summary>
    private readonly struct Line : IRoutePricer
    {
        public bool ArcsDecide => true;

        public bool SharesArcs(int vehicle, int other) => true;

        public double Arc(int vehicle, int from, int to) => Math.Abs(from - to);

        public double Price(int vehicle, ReadOnlySpan<int> stops)
        {
            int[] path = [IRoutePricer.Terminal, .. stops, IRoutePricer.Terminal];
            return path.Zip(path.Skip(1), (from, to) => Math.Abs(from - to)).Sum();
        }

        public ReadOnlySpan<int> Neighbours(int stop) => Enumerable.Range(0, 4).Where(other => other != stop).ToArray();
    }
}
