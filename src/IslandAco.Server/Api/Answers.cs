using Microsoft.AspNetCore.Http;

namespace IslandAco.Server.Api;

/// <summary>Sends the interface's documents.</summary>
internal static class Answers
{
    public static Task AnswerAsync<TDocument>(this HttpContext context, TDocument document, int status = StatusCodes.Status200OK)
    {
        context.Response.StatusCode = status;
        return context.Response.WriteAsJsonAsync(document, ApiJson.Options, context.RequestAborted);
    }
}
