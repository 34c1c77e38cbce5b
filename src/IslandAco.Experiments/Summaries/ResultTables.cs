using IslandAco.Experiments.Statistics;
using static IslandAco.Experiments.Summaries.Table;

namespace IslandAco.Experiments.Summaries;

/// <summary>Best, mean and spread: in total, per class and per instance.</summary>
internal static class ResultTables
{
    public static Table Totals(Results results) => Of(
        "Totals",
        "Sums over all instances of the mean over the seeds. A gap is the cost above the best known, in per cent, averaged over the instances "
        + "that have one; under the objective vehicles it compares distances, so read it beside the vehicles. Matched counts the instances on "
        + "which a run equals or beats the best known. Incomplete counts the runs that left stops out; an instance with such a run has no mean gap.",
        labels: 1,
        results.Algorithms.Select(algorithm => new Group("", algorithm, results.Of(results.Instances, algorithm))),
        ("Algorithm", group => group.Algorithm),
        ("Vehicles", group => Figure(group.Samples.Sum(sample => sample.MeanVehicles))),
        ("Cost", group => Figure(group.Samples.Sum(sample => sample.MeanCost))),
        ("Known vehicles", group => Figure(group.Total(sample => sample.Instance.BestKnown?.Vehicles), 0)),
        ("Known cost", group => Figure(group.Total(sample => sample.Instance.BestKnown?.Cost))),
        ("Mean gap %", group => Figure(group.Samples.Average(sample => sample.MeanGap), 3)),
        ("Matched", Matched),
        ("Incomplete", Incomplete),
        ("Seconds a run", group => Figure(group.Samples.SelectMany(sample => sample.Runs).Average(run => run.Seconds))),
        ("Ants a run", group => Figure(group.Samples.SelectMany(sample => sample.Runs).Average(run => run.Ants), 0)));

    public static Table Classes(Results results) => Detailed(
        "Classes",
        "Class",
        "Means over each class's instances: of the best run, of the mean run, and of the standard deviation of the cost between seeds.",
        vehicleDecimals: 2,
        results.Classes.SelectMany(members => results.Algorithms.Select(algorithm => new Group(members.Key, algorithm, results.Of(members, algorithm)))));

    public static Table Instances(Results results) => Detailed(
        "Instances",
        "Instance",
        "The best run, the mean run, and the standard deviation of the cost between seeds.",
        vehicleDecimals: 0,
        results.Instances.SelectMany(instance => results.Algorithms.Select(algorithm => new Group(instance.Key, algorithm, [results.Of(instance, algorithm)]))));

    private static Table Detailed(string title, string kind, string note, int vehicleDecimals, IEnumerable<Group> groups) => Of(
        title,
        note,
        labels: 2,
        groups,
        (kind, group => group.Name),
        ("Algorithm", group => group.Algorithm),
        ("Runs", group => Figure(group.Samples.Sum(sample => sample.Runs.Count), 0)),
        ("Best vehicles", group => Figure(group.Mean(sample => sample.Best.Vehicles), vehicleDecimals)),
        ("Best cost", group => Figure(group.Mean(sample => sample.Best.Cost))),
        ("Mean vehicles", group => Figure(group.Mean(sample => sample.MeanVehicles))),
        ("Mean cost", group => Figure(group.Mean(sample => sample.MeanCost))),
        ("SD", group => Figure(group.Samples.Average(sample => sample.Spread))),
        ("Known vehicles", group => Figure(group.Mean(sample => sample.Instance.BestKnown?.Vehicles), vehicleDecimals)),
        ("Known cost", group => Figure(group.Mean(sample => sample.Instance.BestKnown?.Cost))),
        ("Best gap %", group => Figure(group.Samples.Average(sample => sample.BestGap))),
        ("Mean gap %", group => Figure(group.Samples.Average(sample => sample.MeanGap))),
        ("Incomplete", Incomplete));

    private static string Matched(Group group) =>
        group.Samples.Count(sample => sample.Instance.BestKnown is not null) is > 0 and var known
            ? FormattableString.Invariant($"{group.Samples.Count(sample => sample.MatchesBestKnown)} of {known}")
            : "";

    private static string Incomplete(Group group) => group.Samples.Sum(sample => sample.Incomplete) is > 0 and var runs ? Figure(runs, 0) : "";

    private sealed record Group(string Name, string Algorithm, Sample[] Samples)
    {
        /// <summary>Null unless every instance has the figure, since it stands beside sums over all of them.</summary>
        public double? Total(Func<Sample, double?> figure) => Samples.Aggregate((double?)0, (sum, sample) => sum + figure(sample));

        public double? Mean(Func<Sample, double?> figure) => Total(figure) / Samples.Length;
    }
}
