namespace IslandAco.Checking;

/// <summary>A change that the checker has seen to let an order in.</summary>
/// <param name="Change">Without its position, which differs between the halves of a shipment.</param>
/// <param name="Slot">Where the order goes.</param>
/// <param name="Size">By the <see cref="Yardstick"/>.</param>
/// <param name="ExtraCost">What serving the order adds to the cost.</param>
internal sealed record Remedy(Suggestion Change, Slot Slot, double Size, double ExtraCost);

/// <summary>Audits one order in slot after slot, and keeps the smallest change that makes one of them valid.</summary>
internal sealed class SlotTrials(Problem problem, Yardstick yardstick, RouteAudit audit, int[] order, Budget budget)
{
    private const int WorkPerAudit = 24;
    private const int WorkPerStop = 4;

    private readonly IEnumerable<string> skills = order.SelectMany(stop => problem.Stops[stop].Skills);

    public Remedy? Best { get; private set; }

    /// <summary>The size that a change has to stay under.</summary>
    public double Ceiling => Best?.Size ?? double.PositiveInfinity;

    /// <summary>Whether the order fits there with no change.</summary>
    public bool Try(Slot slot)
    {
        int[] route = slot.With(order);
        var none = new Suggestion(ChangeKind.None, slot.Route.Vehicle);
        if (Admits(none, route))
        {
            Offer(none, slot);
            return true;
        }

        foreach (Lever lever in Ceiling > 0 ? new Levers(problem, order, slot).For(audit.Breaches) : [])
        {
            bool measured = lever.Change.Change is not (ChangeKind.Skills or ChangeKind.AllowedVehicles);
            if ((measured ? Measure(lever, route) : lever.Change) is { } change && Admits(change, route))
            {
                Offer(change, slot);
            }
        }

        return false;
    }

    /// <summary>Whether a copy of the vehicle of an empty route could serve the order.</summary>
    public bool TryCopy(Slot slot)
    {
        var change = new Suggestion(ChangeKind.AddVehicle, slot.Route.Vehicle);
        bool admitted = Array.TrueForAll(order, stop => problem.Stops[stop].AllowedVehicles is null) && Admits(change, order);
        if (admitted)
        {
            Offer(change, slot);
        }

        return admitted;
    }

    /// <summary>Takes the cost from the last audit.</summary>
    private void Offer(Suggestion change, Slot slot)
    {
        var remedy = new Remedy(change, slot, yardstick.Size(change), audit.Cost - slot.Route.Cost);
        Best = Best is null || Rank(remedy).CompareTo(Rank(Best)) < 0 ? remedy : Best;

        (double, bool, double) Rank(Remedy one) => (one.Size, problem.Objective == Objective.Vehicles && one.Slot.Route.Stops.Length == 0, one.ExtraCost);
    }

    /// <summary>The fewest steps of a lever that mend the route, if that beats the best so far. More steps never harm, so it bisects.</summary>
    private Suggestion? Measure(Lever lever, int[] route)
    {
        ChangeKind kind = lever.Change.Change;
        double scale = yardstick.Scale(kind, problem.Vehicles[lever.Change.Vehicle], lever.Change.Dimension ?? 0);
        double most = Math.Min(lever.Most, kind == ChangeKind.MaxStops ? order.Length : Math.BitDecrement(Ceiling * scale));
        double low = yardstick.Steps(kind, lever.Least), high = Math.Min(yardstick.Steps(kind, most), 1L << 52);
        high -= yardstick.Amount(kind, high) > most ? 1 : 0;
        if (low > high || !Admits(By(high), route))
        {
            return null;
        }

        // The lower bound is mostly the answer, so the probes move away from it in growing strides.
        for (double stride = 0; low < high; stride = (8 * stride) + 1)
        {
            double probe = Math.Min(low + stride, Math.Floor((low + high) / 2));
            (low, high) = Admits(By(probe), route) ? (low, probe) : (probe + 1, high);
        }

        return By(high);

        Suggestion By(double steps) => lever.Change with { Amount = yardstick.Amount(kind, steps) };
    }

    private bool Admits(Suggestion change, int[] route)
    {
        Vehicle vehicle = Changes.Apply(change, problem.Vehicles[change.Vehicle], skills);
        budget.Spend(WorkPerAudit + ((long)WorkPerStop * route.Length * (1 + (2 * vehicle.Breaks.Count))));
        return audit.Run(change.Vehicle, vehicle, route, Changes.Apply(change, problem.Stops, order));
    }
}
