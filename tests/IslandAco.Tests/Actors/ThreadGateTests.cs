using IslandAco.Actors;

namespace IslandAco.Tests.Actors;

public sealed class ThreadGateTests
{
    [Fact]
    public void Turns_are_granted_in_order_and_a_withdrawn_one_is_skipped()
    {
        var gate = new ThreadGate(2);
        var granted = new List<int>();
        ThreadGate.Turn[] turns = [.. Enumerable.Range(0, 6).Select(number => gate.Request(_ => granted.Add(number)))];
        Assert.Equal([0, 1], granted);

        turns[2].Dispose();
        turns[1].Dispose();
        turns[1].Dispose();
        Assert.Equal([0, 1, 3], granted);

        turns[0].Dispose();
        Assert.Equal([0, 1, 3, 4], granted);
    }

    [Fact]
    public void Slices_shrink_until_everyone_fits_twice_into_an_order()
    {
        var gate = new ThreadGate(1);
        gate.Request(_ => { });
        Assert.Equal(30, gate.Slice(orderSeconds: null).TotalMilliseconds);

        for (int i = 0; i < 19; i++)
        {
            gate.Request(_ => { });
        }

        Assert.Equal(5, gate.Slice(orderSeconds: 10).TotalMilliseconds);
        Assert.Equal(1, gate.Slice(orderSeconds: 0.04).TotalMilliseconds);
    }
}
