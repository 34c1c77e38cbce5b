using Akka.Event;

namespace IslandAco.Actors;

/// <summary>Caps the number of busy threads. Turns are granted in the order asked for, and nobody blocks while waiting.</summary>
internal sealed class ThreadGate(int threads)
{
    private static readonly TimeSpan LongestSlice = TimeSpan.FromMilliseconds(30);
    private static readonly TimeSpan LongestRound = TimeSpan.FromMilliseconds(100);

    private readonly Lock sync = new();
    private readonly LinkedList<Turn> waiting = [];
    private readonly HashSet<Turn> granted = [];

    public int Threads => threads;

    /// <summary>Joins the queue. <paramref name="onGranted"/> must be quick; it may run at once, or later on another thread.</summary>
    public Turn Request(Action<Turn> onGranted)
    {
        var turn = new Turn(this, onGranted);
        lock (sync)
        {
            waiting.AddLast(turn);
            GrantNext();
        }

        return turn;
    }

    /// <summary>How long a turn may last, so that everyone in the queue gets two within an order of this many seconds.</summary>
    public TimeSpan Slice(double? orderSeconds)
    {
        TimeSpan round = TimeSpan.FromSeconds(Math.Clamp((orderSeconds ?? double.MaxValue) / 2, 0, LongestRound.TotalSeconds));
        lock (sync)
        {
            TimeSpan share = round * threads / (threads + waiting.Count);
            return share < LongestSlice ? share : LongestSlice;
        }
    }

    private void Release(Turn turn)
    {
        lock (sync)
        {
            if (!granted.Remove(turn))
            {
                waiting.Remove(turn);
            }

            GrantNext();
        }
    }

    private void GrantNext()
    {
        if (granted.Count < threads && waiting.First?.Value is { } next)
        {
            waiting.RemoveFirst();
            granted.Add(next);
            next.OnGranted(next);
        }
    }

    /// <summary>A place in the queue, and then the right to keep a thread busy. Disposing gives up either.</summary>
    internal sealed class Turn(ThreadGate gate, Action<Turn> onGranted) : IDisposable, IDeadLetterSuppression
    {
        public Action<Turn> OnGranted => onGranted;

        public void Dispose() => gate.Release(this);
    }
}
