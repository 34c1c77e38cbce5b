using IslandAco.Experiments.Records;
using IslandAco.Experiments.Statistics;

namespace IslandAco.Experiments.Summaries;

/// <summary>The runs that can be compared: those of each instance and seed that every competitor has finished.</summary>
internal sealed class Results
{
    private readonly ILookup<(string Instance, string Algorithm), Run> runs;

    public Results(IEnumerable<Instance> instances, IReadOnlyList<string> algorithms, IEnumerable<RunKey> planned, IReadOnlyDictionary<RunKey, Run> done)
    {
        Algorithms = algorithms;
        RunKey[] keys = [.. planned];
        runs = keys.GroupBy(key => (key.Instance, key.Seed))
            .Where(round => round.All(done.ContainsKey))
            .SelectMany(round => round)
            .ToLookup(key => (key.Instance, key.Algorithm), key => done[key]);
        Instances = [.. instances.Where(instance => runs.Contains((instance.Key, algorithms[0])))];
        (Counted, Planned) = (runs.Sum(sample => sample.Count()), keys.Length);
    }

    public IReadOnlyList<Instance> Instances { get; }

    public IReadOnlyList<string> Algorithms { get; }

    public int Counted { get; }

    public int Planned { get; }

    public IEnumerable<IGrouping<string, Instance>> Classes => Instances.GroupBy(instance => instance.Class);

    public Sample Of(Instance instance, string algorithm) => new(instance, [.. runs[(instance.Key, algorithm)]]);

    public Sample[] Of(IEnumerable<Instance> instances, string algorithm) => [.. instances.Select(instance => Of(instance, algorithm))];
}
