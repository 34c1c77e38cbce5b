using System.Collections.Concurrent;
using IslandAco.Cluster.Wire;

namespace IslandAco.Cluster;

/// <summary>The requests that await the coordinator's answer. Any thread may call it.</summary>
internal sealed class PendingRequests
{
    private readonly ConcurrentDictionary<ulong, TaskCompletionSource<Answer>> pending = [];

    public Task<Answer> Open(ulong request) => pending.GetOrAdd(request, _ => new(TaskCreationOptions.RunContinuationsAsynchronously)).Task;

    public void Complete(Answer answer) => pending.GetValueOrDefault(answer.Request)?.TrySetResult(answer);

    public void Close(ulong request) => pending.TryRemove(request, out _);
}
