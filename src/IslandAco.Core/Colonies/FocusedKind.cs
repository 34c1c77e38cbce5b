using IslandAco.Colonies.Focused;
using IslandAco.Colonies.Focused.Directing;
using IslandAco.Colonies.Tours;
using IslandAco.Cooperation;
using IslandAco.Rules;

namespace IslandAco.Colonies;

/// <summary>The default colony. It keeps MACS's frame, but each ant rebuilds only a small part of the colony's plan.</summary>
internal sealed class FocusedKind : ColonyKind
{
    public const string Key = "focused";

    /// <summary>A small problem is cooled many times over, each time in several orders.</summary>
    private const int MostAntsPerStop = 12;

    public override string Name => Key;

    /// <summary>Each is listed, so that a new rule is refused until it has been priced.</summary>
    public override IReadOnlySet<Rule> SupportedRules { get; } = new HashSet<Rule>
    {
        Rule.UserRules, Rule.Shipments, Rule.Breaks, Rule.BreakLoad, Rule.PinnedStart, Rule.Depots, Rule.LoadDimensions, Rule.Pickups,
        Rule.SeveralWindows, Rule.Setup, Rule.TimesPerType, Rule.Skills, Rule.AllowedVehicles, Rule.Prizes, Rule.Priorities,
        Rule.MaxStops, Rule.MaxDistance, Rule.MaxTravelTime, Rule.MaxShiftDuration, Rule.TaskCost, Rule.ShiftCost, Rule.WaitingWeights,
        Rule.MixedFleet, Rule.Replanning, Rule.Reloads, Rule.Release, Rule.Backhauls, Rule.SoftWindows, Rule.Traffic, Rule.DrivingBreaks,
        Rule.OptionalBreaks, Rule.PaidTime, Rule.Territories, Rule.Balance, Rule.UseAllVehicles, Rule.SameVehicle, Rule.Apart, Rule.After,
    };

    public override CooperationScheme Scheme { get; } = new(CreateDirector, MostAntsPerStop) { Anneals = true };

    public override void Validate(Settings settings) => FocusedSettings.Read(settings);

    public override IColony Create(Problem problem, Settings settings, ulong seed) =>
        LongTour.Is(problem) ? new TourColony(problem, seed) : new FocusedColony(problem, FocusedSettings.Read(settings), seed);

    private static IDirector CreateDirector(Coordination coordination) =>
        LongTour.Is(coordination.Job.Problem) ? new TourDirector(coordination, Key) : new FocusedDirector(coordination, Key);
}
