using IslandAco.Cooperation;

namespace IslandAco.Colonies.Focused.Directing;

/// <summary>
/// Directs the focused islands. Each first builds a plan and cools it quickly. Then some take the VEI role for as long as it pays,
/// and the others work through generations, in each of which a population of plans is cooled and then recombined.
/// </summary>
/// <param name="coordination">The job.</param>
/// <param name="algorithm">The name under which the focused islands run.</param>
internal sealed class FocusedDirector(Coordination coordination, string algorithm) : IDirector
{
    // Where the first order's cooling starts, and where if that order is the whole job.
    private const double OpeningCooling = 0.5;
    private const double OnlyCooling = 0.2;

    // The first orders pay for compiling, so they understate the islands' speed. Early on, a much higher speed means a new schedule.
    private const double ReschedulesUntil = 0.25;
    private const double RescheduleFactor = 1.6;

    /// <summary>After this share of the job there is too little time to start again from a smaller fleet.</summary>
    private const double RestartsUntil = 0.8;

    /// <summary>The most generations whose best plans are kept for later ones.</summary>
    private const int MostElites = 4;

    private readonly ExchangeSettings exchange = coordination.Exchange;
    private readonly Scoreboard board = coordination.Board;
    private readonly FocusedJob job = new(coordination.Job, coordination.Exchange, coordination.Board);
    private readonly RoleKeeper roles = new(coordination.Job.Problem, coordination.Board);
    private List<ScoredPlan> elites = [];
    private Generation? generation;
    private double plannedAnts;
    private int barrenGenerations;

    public IEnumerable<ScoredPlan> Plans => generation?.Plans ?? Focused.Select(island => island.Held).OfType<ScoredPlan>();

    private IEnumerable<IslandRecord> Focused => coordination.Islands.Where(island => island.Algorithm == algorithm);

    private IEnumerable<IslandRecord> Others => coordination.Islands.Where(island => island.Algorithm != algorithm);

    public IReadOnlyList<WorkOrder> Direct(IReadOnlyList<Draft> drafts, double now)
    {
        double speed = Focused.Where(island => island.Ants > 0).Select(island => island.AntsPerSecond).DefaultIfEmpty().Average();
        double ants = coordination.Budget.AntsPerIsland(speed);
        List<WorkOrder> orders = [];
        List<Draft> rest = [];
        foreach (Draft draft in drafts)
        {
            if ((Opening(draft) ?? Vei(draft, ants)) is { } order)
            {
                job.Assignments.Release(draft.Island);
                orders.Add(order);
            }
            else
            {
                rest.Add(draft);
            }
        }

        orders.AddRange(rest.Count == 0 ? [] : GenerationFor(rest[0].Order, ants).Direct(rest, now));
        Dictionary<int, IslandRecord> islands = drafts.ToDictionary(draft => draft.Island.Id, draft => draft.Island);
        return orders.ConvertAll(order => Neighbourhood.AskForSnapshot(islands[order.Island], order));
    }

    public ScoredPlan? Receive(IslandRecord island, IslandReport report, ScoredPlan? whole) =>
        job.Assignments.Of(island) is { } assignment ? assignment.Receive(island, report, whole) : whole;

    public void Release(IslandRecord island) => job.Assignments.Release(island);

    public void Conclude() => generation?.EndWave();

    private static WorkOrder? Opening(Draft draft)
    {
        double from = draft.Order.ProgressTo < 1 ? OpeningCooling : OnlyCooling;
        return draft.Island.Ants == 0 && !draft.Island.IsLatecomer ? draft.Order with { ProgressFrom = from, ProgressTo = 1 } : null;
    }

    private WorkOrder? Vei(Draft draft, double ants)
    {
        IslandRecord island = draft.Island;
        if (!roles.WantsVei(draft.Order.ProgressFrom, ants) || Focused.Count(other => other.Id < island.Id) % 2 == 1)
        {
            return null;
        }

        bool mayMove = exchange.Migration || island.Role == Role.Time;
        bool adopts = island.Held is null || (mayMove && board.Outranks(board.Best, island.Held));
        return draft.Order with { Role = Role.Vei, Adopt = adopts ? board.Best.Plan : null };
    }

    private Generation GenerationFor(WorkOrder order, double ants)
    {
        double middle = (order.ProgressFrom + order.ProgressTo) / 2;
        bool isMisjudged = middle < ReschedulesUntil && ants > RescheduleFactor * plannedAnts;
        if (isMisjudged && generation?.Schedule is { } running && running.Resembles(Schedule(order, ants, running.Start)))
        {
            isMisjudged = false;
            plannedAnts = ants;
        }

        bool isOutranked = exchange.Migration && middle < RestartsUntil && generation?.IsOutrankedBy(board.Best) == true;
        if (generation is not null && !isMisjudged && !isOutranked && generation.GoesOnAt(middle))
        {
            return generation;
        }

        if (generation is not null && !isMisjudged)
        {
            Retire(generation);
        }

        elites.RemoveAll(elite => board.Outranks(board.Best, elite));
        plannedAnts = ants;
        return generation = new Generation(job, Schedule(order, ants, order.ProgressFrom), elites, Others);
    }

    private GenerationSchedule Schedule(WorkOrder order, double ants, double start)
    {
        var outlook = new Outlook
        {
            Start = start,
            OrderShare = order.ProgressTo - order.ProgressFrom,
            Stops = job.Problem.Stops.Count,
            Routes = board.Best.Score.Vehicles,
            Islands = Focused.Count(),
            AntsPerIsland = ants,
            LargestTeam = exchange.Regions ? RegionDealer.LargestTeam(board.Best.Plan) : 1,
            MayRecombine = exchange.RouteExchange,
            HasElite = elites.Count > 0,
            HasOtherColonies = Others.Any(),
            BarrenGenerations = barrenGenerations,
        };
        return VariantGenerations.NextOrFresh(outlook);
    }

    private void Retire(Generation ended)
    {
        ended.EndWave();
        barrenGenerations = ended.GainedByRecombining switch
        {
            true => 0,
            false => barrenGenerations + 1,
            null => barrenGenerations,
        };
        if (ended.Best is { } best && !elites.Exists(elite => board.Ties(elite, best)))
        {
            elites = [.. elites.Append(best).Order(board.BestFirst).Take(MostElites)];
        }
    }
}
