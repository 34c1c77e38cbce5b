using System.Diagnostics.CodeAnalysis;
using IslandAco.Cooperation;
using IslandAco.Evaluation;
using static IslandAco.Cluster.Wire.Decoding;

namespace IslandAco.Cluster.Wire;

/// <summary>
/// Orders and reports, to and from their wire form. The search trusts its indexes, so decoding checks each against the problem.
/// </summary>
internal sealed class SearchCodec(int stops, int vehicles)
{
    public static SearchCodec For(Problem problem) => new(problem.Stops.Count, problem.Vehicles.Count);

    public static OrderData Encode(WorkOrder order)
    {
        var data = new OrderData
        {
            Island = order.Island,
            Serial = order.Serial,
            Algorithm = order.Algorithm,
            Seed = order.Seed,
            Role = order.Role.As<RoleData>(),
            Phase = order.Phase.As<PhaseData>(),
            ProgressFrom = order.ProgressFrom,
            ProgressTo = order.ProgressTo,
            Adopt = PlanCodec.Encode(order.Adopt),
            Migrants = { order.Migrants.Select(plan => PlanCodec.Encode(plan)) },
            Trails = { order.Trails.Select(trails => PlanCodec.Encode(trails)) },
            TrailBlend = order.TrailBlend,
            TrailPenalty = order.TrailPenalty,
            TrailReward = order.TrailReward,
            WantsTrails = order.WantsTrails,
            Regions = { order.Regions.Select(Encode) },
            Penalties = order.Penalties is { } penalties ? Encode(penalties) : null,
        };
        Optional.Set(order.Ants, value => data.Ants = value);
        Optional.Set(order.Seconds, value => data.Seconds = value);
        return data;
    }

    public static ReportData Encode(IslandReport report) => new()
    {
        Island = report.Island,
        Serial = report.Serial,
        Ants = report.Ants,
        Seconds = report.Seconds,
        HasStopped = report.HasStopped,
        Best = PlanCodec.Encode(report.Output.Best),
        Trails = PlanCodec.Encode(report.Output.Trails),
        Regions = { report.Output.Regions.Select(result => PlanCodec.Encode(result.Latest)) },
        RelievedRegions = { EncodeRelieved(report.Output.Regions) },
    };

    public static RefineData Encode(RefineRequest request)
    {
        var data = new RefineData { Plan = PlanCodec.Encode(request.Plan) };
        Optional.Set(request.Seconds, value => data.Seconds = value);
        Optional.Set(request.MostSteps, value => data.MostSteps = value);
        return data;
    }

    public WorkOrder Decode(OrderData data) => new()
    {
        Island = data.Island,
        Serial = data.Serial,
        Algorithm = data.Algorithm,
        Seed = data.Seed,
        Role = data.Role.As<Role>(),
        Phase = data.Phase.As<Phase>(),
        Ants = data.HasAnts ? data.Ants : null,
        Seconds = data.HasSeconds ? data.Seconds : null,
        ProgressFrom = data.ProgressFrom,
        ProgressTo = data.ProgressTo,
        Adopt = Decode(data.Adopt),
        Migrants = [.. data.Migrants.Select(plan => Decode(plan))],
        Trails = [.. data.Trails.Select(trails => PlanCodec.Decode(trails, stops))],
        TrailBlend = data.TrailBlend,
        TrailPenalty = data.TrailPenalty,
        TrailReward = data.TrailReward,
        WantsTrails = data.WantsTrails,
        Regions = [.. data.Regions.Select(Decode)],
        Penalties = data.Penalties is { } penalties ? Decode(penalties) : null,
    };

    public IslandReport Decode(ReportData data) => new(
        data.Island,
        data.Serial,
        data.Ants,
        data.Seconds,
        data.HasStopped,
        new ColonyOutput(Decode(data.Best), PlanCodec.Decode(data.Trails, stops), DecodeRegions(data)));

    public RefineRequest Decode(RefineData data) => new(Decode(Required(data.Plan)), data.HasSeconds ? data.Seconds : null)
    {
        MostSteps = data.HasMostSteps ? data.MostSteps : null,
    };

    [return: NotNullIfNotNull(nameof(data))]
    public Plan? Decode(PlanData? data)
    {
        Require(
            data is null || data.Routes.All(route => (uint)route.Vehicle < vehicles && AllBelow(route.Stops, stops)),
            "A plan does not fit the problem.");
        return PlanCodec.Decode(data);
    }

    private static RegionData Encode(Region region) => new()
    {
        Routes = PlanCodec.Encode(new Plan(region.Routes)),
        LooseStops = { region.LooseStops },
        SpareVehicles = { region.SpareVehicles },
    };

    private static PenaltiesData Encode(Penalties penalties) => new()
    {
        OverloadPrice = penalties.OverloadPrice,
        RoutePenalty = penalties.RoutePenalty,
        SharePerStop = penalties.SharePerStop,
        OverloadGrowth = penalties.OverloadGrowth,
    };

    private static Penalties Decode(PenaltiesData data)
    {
        // A negative penalty on routes is a bonus.
        double[] numbers = [data.OverloadPrice, Math.Abs(data.RoutePenalty), data.SharePerStop, data.OverloadGrowth];
        Require(data.OverloadPrice > 0 && numbers.All(number => double.IsFinite(number) && number >= 0), "A penalty is out of range.");
        return new Penalties(data.OverloadPrice, data.RoutePenalty, data.SharePerStop, data.OverloadGrowth);
    }

    private static Dictionary<int, PlanData> EncodeRelieved(IReadOnlyList<RegionResult> results)
    {
        Dictionary<int, PlanData> relieved = [];
        foreach ((int position, RegionResult result) in results.Index())
        {
            if (result.Relieved is { } plan)
            {
                relieved[position] = PlanCodec.Encode(plan);
            }
        }

        return relieved;
    }

    private RegionResult[] DecodeRegions(ReportData data) =>
        [.. data.Regions.Select((latest, position) =>
            new RegionResult(Decode(latest), Decode(data.RelievedRegions.GetValueOrDefault(position))))];

    private static bool AllBelow(IEnumerable<int> indexes, int count) => indexes.All(index => (uint)index < count);

    private Region Decode(RegionData data)
    {
        Require(AllBelow(data.LooseStops, stops) && AllBelow(data.SpareVehicles, vehicles), "A region does not fit the problem.");
        return new Region(Decode(Required(data.Routes)).Routes, data.LooseStops.ToArray(), data.SpareVehicles.ToArray());
    }
}
