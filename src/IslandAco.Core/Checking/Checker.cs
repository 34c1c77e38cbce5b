using IslandAco.Checking;

namespace IslandAco;

/// <summary>Judges plans, in double precision and apart from the search.</summary>
public static class Checker
{
    /// <summary>Works out a plan's schedules and cost, and lists every rule that it breaks.</summary>
    /// <param name="problem">The rules.</param>
    /// <param name="plan">Any plan, from this solver or another.</param>
    /// <exception cref="InputException">The problem is not valid, or the plan names a stop that does not exist.</exception>
    public static Solution Check(Problem problem, Plan plan)
    {
        ArgumentNullException.ThrowIfNull(plan);
        ProblemValidator.Validate(problem);
        return Judge(problem, plan, (index, unserved) => Explain(index, unserved, "not_planned", "The plan does not visit it."));
    }

    /// <summary>The score of a plan for a validated problem; null if it is malformed or breaks a rule.</summary>
    internal static Score? TryScore(Problem problem, Plan plan)
    {
        var audit = new PlanAudit(ProblemIndex.Of(problem), plan);
        if (audit.FindMalformation() is not null)
        {
            return null;
        }

        Score score = audit.Run(null);
        return audit.Breaches.Count == 0 ? score : null;
    }

    /// <summary>A solver's result for a validated problem: the check, and why each unassigned stop was left out.</summary>
    internal static Solution Conclude(Problem problem, Plan plan, CancellationToken cancellation) =>
        Judge(problem, plan, (index, unserved) => Explain(index, unserved, "no_room", "No room was found for it."));

    private static UnassignedStop[] Explain(ProblemIndex index, int[] unserved, string reason, string detail) =>
        [.. unserved.Select(stop => index.Problem.Vehicles.Count == 0 ? new UnassignedStop(stop, "no_vehicle", "There are no vehicles.") : new(stop, reason, detail))];

    private static Solution Judge(Problem problem, Plan plan, Func<ProblemIndex, int[], IReadOnlyList<UnassignedStop>> explain)
    {
        var index = ProblemIndex.Of(problem);
        var audit = new PlanAudit(index, plan);
        if (audit.FindMalformation() is { } error)
        {
            throw new InputException([error]);
        }

        List<Route> routes = [];
        Score score = audit.Run(routes);
        var wording = new Wording(index);
        List<Violation> violations = [];
        foreach ((int route, int vehicle, Breach breach) in audit.Breaches)
        {
            (string cause, string clause) = wording.Describe(breach, problem.Vehicles[vehicle]);
            violations.Add(new Violation(cause, route, breach.Stop, breach.Amount, Wording.Sentence(clause)));
        }

        return new Solution(problem, plan)
        {
            Routes = routes,
            Violations = violations,
            Unassigned = explain(index, [.. audit.Unserved]),
            Cost = score.Cost,
            Distance = score.Distance,
        };
    }
}
