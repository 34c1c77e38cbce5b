using System.Buffers;
using System.Text.Json;
using IslandAco.Cluster;
using IslandAco.Formats;
using IslandAco.Solving;

namespace IslandAco.Server.Api;

/// <summary>Makes a job's result from its best plan, through the checker.</summary>
internal sealed class JobResults(IClusterGateway gateway)
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(3);

    private Concluded? last;

    /// <summary>Null until there is a plan. Only a job that has ended gets the full explanations of its unassigned stops.</summary>
    public async Task<Solution?> SolutionOfAsync(JobView job, CancellationToken cancellation)
    {
        if (job.Best is not { } best)
        {
            return null;
        }

        if (last is { } known && ReferenceEquals(known.Job, job))
        {
            return known.Solution;
        }

        Problem problem = await gateway.GetProblemAsync(job.Id, cancellation);
        Solution solution = Conclusion.Of(problem, best.Plan, job.Search, job.Warnings, job.HasEnded ? Patience : TimeSpan.Zero);
        last = new Concluded(job, solution);
        return solution;
    }

    public async Task<JobDocument> DocumentOfAsync(JobView job, CancellationToken cancellation)
    {
        if (await SolutionOfAsync(job, cancellation) is not { } solution)
        {
            return JobDocument.Of(job);
        }

        var json = new ArrayBufferWriter<byte>();
        using (var writer = new Utf8JsonWriter(json))
        {
            JsonResult.Write(solution, writer);
        }

        return JobDocument.Of(job, JsonElement.Parse(json.WrittenSpan));
    }

    private sealed record Concluded(JobView Job, Solution Solution);
}
