using IslandAco.Colonies.Flat;

namespace IslandAco.Colonies.Ants;

/// <summary>
/// What a colony reports: the best of its own tours by the problem's objective, cut to the fleet and completed.
/// The ants never see it, so neither step changes a paper's rules.
/// </summary>
internal sealed class BestPlan(FlatProblem flat)
{
    private readonly TourCompletion completion = new(flat);
    private readonly Tour draft = new(flat);
    private readonly Tour bestAsBuilt = new(flat);
    private readonly Tour best = new(flat);
    private readonly Tour adopted = new(flat);

    /// <summary>Whether it beats all that the coordinator knows the island to have.</summary>
    public bool IsNews { get; private set; }

    private bool VehiclesFirst => flat.Objective == Objective.Vehicles;

    public void Offer(Tour tour)
    {
        draft.CopyFrom(tour);
        draft.TrimToFleet();

        // Completing a tour costs more than building it, so only a new record is completed.
        if (!draft.IsBetterThan(bestAsBuilt, VehiclesFirst))
        {
            return;
        }

        bestAsBuilt.CopyFrom(draft);
        completion.Complete(draft);
        if (draft.IsBetterThan(best, VehiclesFirst))
        {
            best.CopyFrom(draft);
            IsNews |= best.IsBetterThan(adopted, VehiclesFirst);
        }
    }

    /// <summary>The coordinator sends the best plan that it has for the island, so a worse one means that a report was lost.</summary>
    public void NoteAdopted(Tour tour)
    {
        adopted.CopyFrom(tour);
        IsNews |= best.IsBetterThan(adopted, VehiclesFirst);
    }

    public Plan Report()
    {
        IsNews = false;
        return best.ToPlan();
    }
}
