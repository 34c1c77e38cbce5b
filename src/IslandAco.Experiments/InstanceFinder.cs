using IslandAco.Formats;
using IslandAco.Solving;

namespace IslandAco.Experiments;

/// <summary>Finds and reads all instances before the first run, so that a bad file or an unfit algorithm does not end a long experiment.</summary>
internal static class InstanceFinder
{
    private static readonly string[] OtherExtensions = [".sol", ".md", ".html", ".geojson", ".hocon"];

    public static List<Instance> Find(ExperimentDesign design, IReadOnlyList<Competitor> competitors, Action<string> warn)
    {
        var instances = new Dictionary<string, Instance>(StringComparer.OrdinalIgnoreCase);
        foreach ((string file, bool named) in design.Paths.SelectMany(path => FilesAt(path, design)))
        {
            if (Read(file, named, design.Reading with { Warn = warn }) is not { } problem)
            {
                continue;
            }

            RefuseUnfit(problem, competitors, file);
            var instance = Instance.Of(Path.GetFullPath(file), problem, design.Reading.Customers);
            if (!instances.TryAdd(instance.Key, instance) && instances[instance.Key].Hash != instance.Hash)
            {
                instance = instance with { Name = $"{instance.Name}_{instance.Hash[..6]}" };
                instances.TryAdd(instance.Key, instance);
            }
        }

        return instances.Count > 0 ? [.. instances.Values] : throw new InputException("no-instances", string.Join(", ", design.Paths), "no instance was found");
    }

    private static IEnumerable<(string File, bool Named)> FilesAt(string path, ExperimentDesign design)
    {
        if (!Directory.Exists(path))
        {
            return [(path, true)];
        }

        string results = Path.TrimEndingDirectorySeparator(Path.GetFullPath(design.Folder)) + Path.DirectorySeparatorChar;
        return Directory.EnumerateFiles(path, "*", new EnumerationOptions { RecurseSubdirectories = true, MaxRecursionDepth = 8 })
            .Where(file => !OtherExtensions.Contains(Path.GetExtension(file), StringComparer.OrdinalIgnoreCase))
            .Where(file => !Path.GetFullPath(file).StartsWith(results, StringComparison.Ordinal))
            .Order(StringComparer.Ordinal)
            .Select(file => (file, false));
    }

    private static Problem? Read(string file, bool named, ReadOptions options)
    {
        try
        {
            return ProblemFile.Read(file, options);
        }
        catch (InputException error) when (!named)
        {
            options.Warn?.Invoke($"skipped {error.Errors[0]}");
            return null;
        }
    }

    private static void RefuseUnfit(Problem problem, IReadOnlyList<Competitor> competitors, string file)
    {
        try
        {
            foreach (Competitor competitor in competitors)
            {
                PreparedJob.From(problem, competitor.Settings);
            }
        }
        catch (InputException error)
        {
            throw new InputException([.. error.Errors.Select(cause => cause with { Place = Excerpt.Of(file, longest: 400) })]);
        }
    }
}
