using System.Diagnostics.CodeAnalysis;
using IslandAco.Cooperation;
using static IslandAco.Cluster.Wire.Decoding;

namespace IslandAco.Cluster.Wire;

/// <summary>Orders and reports, to and from their wire form. The search trusts its indexes, so decoding checks each against the problem.</summary>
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
            ProgressFrom = order.ProgressFrom,
            ProgressTo = order.ProgressTo,
            Adopt = PlanCodec.Encode(order.Adopt),
            Migrants = { order.Migrants.Select(plan => PlanCodec.Encode(plan)) },
            Trails = { order.Trails.Select(trails => PlanCodec.Encode(trails)) },
            TrailBlend = order.TrailBlend,
            WantsTrails = order.WantsTrails,
            Regions = { order.Regions.Select(Encode) },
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
        Best = PlanCodec.Encode(report.Harvest.Best),
        Trails = PlanCodec.Encode(report.Harvest.Trails),
        Regions = { report.Harvest.Regions.Select(plan => PlanCodec.Encode(plan)) },
    };

    public static RefineData Encode(RefineRequest request)
    {
        var data = new RefineData { Plan = PlanCodec.Encode(request.Plan) };
        Optional.Set(request.Seconds, value => data.Seconds = value);
        return data;
    }

    public WorkOrder Decode(OrderData data) => new()
    {
        Island = data.Island,
        Serial = data.Serial,
        Algorithm = data.Algorithm,
        Seed = data.Seed,
        Role = data.Role.As<Role>(),
        Ants = data.HasAnts ? data.Ants : null,
        Seconds = data.HasSeconds ? data.Seconds : null,
        ProgressFrom = data.ProgressFrom,
        ProgressTo = data.ProgressTo,
        Adopt = Decode(data.Adopt),
        Migrants = [.. data.Migrants.Select(plan => Decode(plan))],
        Trails = [.. data.Trails.Select(trails => PlanCodec.Decode(trails, stops))],
        TrailBlend = data.TrailBlend,
        WantsTrails = data.WantsTrails,
        Regions = [.. data.Regions.Select(Decode)],
    };

    public IslandReport Decode(ReportData data) => new(
        data.Island,
        data.Serial,
        data.Ants,
        data.Seconds,
        data.HasStopped,
        new Harvest(Decode(data.Best), PlanCodec.Decode(data.Trails, stops), [.. data.Regions.Select(plan => Decode(plan))]));

    public RefineRequest Decode(RefineData data) => new(Decode(Required(data.Plan)), data.HasSeconds ? data.Seconds : null);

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

    private static bool AllBelow(IEnumerable<int> indexes, int count) => indexes.All(index => (uint)index < count);

    private Region Decode(RegionData data)
    {
        Require(AllBelow(data.LooseStops, stops) && AllBelow(data.SpareVehicles, vehicles), "A region does not fit the problem.");
        return new Region(Decode(Required(data.Routes)).Routes, data.LooseStops.ToArray(), data.SpareVehicles.ToArray());
    }
}
