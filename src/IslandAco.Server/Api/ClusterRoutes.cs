using IslandAco.Cluster;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace IslandAco.Server.Api;

/// <summary>The routes for operators.</summary>
internal static class ClusterRoutes
{
    public static void MapCluster(this IEndpointRouteBuilder routes, IClusterGateway gateway)
    {
        routes.MapGet("/cluster", context => context.AnswerAsync(gateway.Cluster));

        routes.MapGet("/cluster/islands", context => context.AnswerAsync(new IslandList([.. gateway.Islands.Select(IslandDocument.Of)])));

        routes.MapGet("/cluster/events", context => EventStream.SendAsync(
            context, cancellation => gateway.WatchClusterAsync(cancellation).Select(happened => (happened.Kind, (object)happened))));

        routes.MapPost("/cluster/leave", context =>
        {
            gateway.Leave(MemberOf(context));
            return context.AnswerAsync(new MemberChange(MemberOf(context) ?? gateway.Cluster.Self, "leaving"), StatusCodes.Status202Accepted);
        });

        routes.MapPost("/cluster/down", context =>
        {
            string member = MemberOf(context) ?? throw new InputException("bad-option", "member", "name the member to remove, as host:port");
            gateway.Down(member);
            return context.AnswerAsync(new MemberChange(member, "down"), StatusCodes.Status202Accepted);
        });

        routes.MapGet("/health", context =>
        {
            NodeHealth health = gateway.Health;
            return context.AnswerAsync(health, health.Ready ? StatusCodes.Status200OK : StatusCodes.Status503ServiceUnavailable);
        }).AllowAnonymous();

        routes.MapGet("/openapi.json", context =>
            Results.Stream(typeof(ClusterRoutes).Assembly.GetManifestResourceStream("openapi.json") ?? Stream.Null, "application/json").ExecuteAsync(context))
            .AllowAnonymous();
    }

    // A misspelt option must not pass for none, which would make this very node leave.
    private static string? MemberOf(HttpContext context) => context.Request.Query.Keys.All(key => key == "member")
        ? context.Request.Query["member"].LastOrDefault()
        : throw new InputException("bad-option", "query", "the only option is member=HOST:PORT");
}
