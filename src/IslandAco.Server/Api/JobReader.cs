using System.Threading.RateLimiting;
using IslandAco.Cluster;
using IslandAco.Configuration;
using IslandAco.Formats.Tables;
using IslandAco.Solving;
using Microsoft.AspNetCore.Http;

namespace IslandAco.Server.Api;

/// <summary>Turns a request into a job, by the same readers and the same preparation as a local solve.</summary>
internal sealed class JobReader(Settings defaults, NodeLimits limits) : IDisposable
{
    /// <summary>The content type of a problem that <c>solve --cluster</c> has already read, in the nodes' own encoding.</summary>
    public const string EncodedProblem = "application/vnd.islandaco.problem";

    // Bodies are held in memory, so only a few are taken in at once.
    private readonly ConcurrencyLimiter uploads = new(new() { PermitLimit = 8, QueueLimit = 1000 });

    public async Task<JobSubmission> ReadAsync(HttpRequest request)
    {
        var query = new JobQuery(request.Query);
        IReadOnlyList<SettingOverride> given = query.Settings;
        Settings settings = SettingsLoader.Override(defaults, given);
        ReadOptions options = query.ReadOptions;

        using RateLimitLease lease = await uploads.AcquireAsync(1, request.HttpContext.RequestAborted);
        if (!lease.IsAcquired)
        {
            throw new RefusalException(Refusal.QueueFull, "Too many uploads are waiting. Try again shortly.");
        }

        IReadOnlyDictionary<string, NamedFile> files = await JobUpload.ReadAsync(request, limits.BodyBytes);
        var clock = new RunClock();
        List<string> warnings = given.Any(setting => setting.Key == "solver.threads") ? ["threads has no effect here: each node sets its own."] : [];
        Problem problem = request.ContentType == EncodedProblem
            ? Decode(files[JobUpload.Problem])
            : Read(files, options with { Warn = warnings.Add });
        var job = PreparedJob.From(problem with { Name = query.Name ?? problem.Name }, settings);
        return new JobSubmission(job.Search) { Id = query.Id, Islands = job.Islands, Warnings = [.. warnings, .. job.Warnings], LoadingSeconds = clock.Seconds };
    }

    public void Dispose() => uploads.Dispose();

    private static MemoryStream StreamOf(NamedFile file) => new(file.Content.Array ?? [], file.Content.Offset, file.Content.Count, writable: false);

    private static Problem Decode(NamedFile file)
    {
        try
        {
            return Cluster.Wire.ProblemDecoder.Decode(file.Content);
        }
        catch (InvalidDataException error)
        {
            throw new InputException("bad-request", file.Name, $"this is not an encoded problem: {error.Message}");
        }
    }

    private static Problem Read(IReadOnlyDictionary<string, NamedFile> files, ReadOptions options)
    {
        TableOptions table = options.Table with
        {
            Vehicles = files.GetValueOrDefault(JobUpload.Vehicles),
            DepotsFile = files.GetValueOrDefault(JobUpload.Depots),
            ColumnsFile = files.GetValueOrDefault(JobUpload.Columns),
            Matrix = files.GetValueOrDefault(JobUpload.Matrix),
            DistanceMatrix = files.GetValueOrDefault(JobUpload.DistanceMatrix),
        };
        NamedFile file = files[JobUpload.Problem];
        Problem problem = ProblemFile.Read(StreamOf(file), file.Name, options with { Table = table });
        return files.GetValueOrDefault(JobUpload.Initial) is { } initial
            ? problem with { StartingPlan = PlanFile.ReadLeniently(problem, StreamOf(initial), initial.Name, options.Warn ?? (_ => { })) }
            : problem;
    }
}
