using System.Runtime.CompilerServices;
using IslandAco.Cluster;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace IslandAco.Server.Api;

/// <summary>The routes under <c>/jobs</c>.</summary>
internal static class JobRoutes
{
    public static void MapJobs(this IEndpointRouteBuilder routes, IClusterGateway gateway, JobReader reader)
    {
        var results = new JobResults(gateway);

        routes.MapPost("/jobs", async context =>
        {
            JobView job = await gateway.SubmitAsync(await reader.ReadAsync(context.Request), context.RequestAborted);
            context.Response.Headers.Location = $"/jobs/{job.Id}";
            await context.AnswerAsync(JobDocument.Of(job), StatusCodes.Status202Accepted);
        });

        routes.MapGet("/jobs", context => context.AnswerAsync(new JobList([.. gateway.Jobs.Select(job => JobDocument.Of(job))])));

        routes.MapGet("/jobs/{id}", async context =>
        {
            JobView job = await FindAsync(context);
            bool brief = context.Request.Query["result"] == "false";
            await context.AnswerAsync(brief ? JobDocument.Of(job) : await results.DocumentOfAsync(job, context.RequestAborted));
        });

        routes.MapDelete("/jobs/{id}", async context =>
        {
            JobView job = await gateway.CancelAsync(IdOf(context), context.RequestAborted);
            await context.AnswerAsync(await results.DocumentOfAsync(job, context.RequestAborted));
        });

        routes.MapGet("/jobs/{id}/result", async context =>
        {
            JobView job = await FindAsync(context);
            Solution solution = await results.SolutionOfAsync(job, context.RequestAborted)
                ?? throw new RefusalException(Refusal.Conflict, $"The job is {ApiJson.NameOf(job.State)} and has no plan.");
            await Downloads.Of(solution, job.Id, context.Request.Query["format"].LastOrDefault() ?? "json").ExecuteAsync(context);
        });

        routes.MapGet("/jobs/{id}/events", async context =>
        {
            // Looked up first, so that an unknown job gets a status and not an empty stream.
            JobView job = await FindAsync(context);
            await EventStream.SendAsync(context, cancellation => EventsOf(job.Id, cancellation));
        });

        Task<JobView> FindAsync(HttpContext context) => gateway.GetJobAsync(IdOf(context), context.RequestAborted);

        async IAsyncEnumerable<(string, object)> EventsOf(string id, [EnumeratorCancellation] CancellationToken cancellation)
        {
            await foreach (JobView job in gateway.WatchJobAsync(id, cancellation))
            {
                yield return job.HasEnded ? ("end", await results.DocumentOfAsync(job, cancellation)) : ("progress", JobDocument.Of(job));
            }
        }
    }

    private static string IdOf(HttpContext context) => context.GetRouteValue("id") as string ?? "";
}
