using System.Text.Json;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace IslandAco.Server.Api;

/// <summary>Server-sent events, with a comment now and then so that proxies keep a quiet stream open.</summary>
internal static class EventStream
{
    private static readonly TimeSpan Quiet = TimeSpan.FromSeconds(10);

    public static async Task SendAsync(HttpContext context, Func<CancellationToken, IAsyncEnumerable<(string Name, object Data)>> watch)
    {
        CancellationToken stopping = context.RequestServices.GetRequiredService<IHostApplicationLifetime>().ApplicationStopping;
        using var end = CancellationTokenSource.CreateLinkedTokenSource(context.RequestAborted, stopping);
        context.Response.ContentType = "text/event-stream";
        await context.Response.Body.FlushAsync(end.Token);
        await using IAsyncEnumerator<(string Name, object Data)> events = watch(end.Token).GetAsyncEnumerator(end.Token);
        try
        {
            while (await KeepAliveUntilAsync(events.MoveNextAsync().AsTask(), context.Response))
            {
                (string name, object data) = events.Current;
                await context.Response.WriteAsync($"event: {name}\ndata: {JsonSerializer.Serialize(data, ApiJson.Options)}\n\n", end.Token);
            }
        }
        catch (OperationCanceledException) when (end.IsCancellationRequested)
        {
            // The client has gone or the node is stopping; either way the stream just ends.
        }
    }

    // Never leaves before the next event does, since an enumerator cannot be disposed while it moves.
    private static async Task<bool> KeepAliveUntilAsync(Task<bool> next, HttpResponse response)
    {
        while (true)
        {
            try
            {
                return await next.WaitAsync(Quiet);
            }
            catch (TimeoutException) when (!next.IsCompleted)
            {
                await response.WriteAsync(": waiting\n\n");
            }
            catch (TimeoutException)
            {
                return await next;
            }
        }
    }
}
