using IslandAco.Search.Compiling;

namespace IslandAco.Search.Rules;

/// <summary>Every rule of the model.</summary>
internal readonly struct RichRules(Instance instance, RouteProfiles profiles, RichPricer pricer) : IRouteRules<RichRules>
{
    public static bool IsRich => true;

    public static int ExtrasPerNode(Instance instance) => RouteProfiles.NumbersPerNode(instance);

    public static RichRules Create(RouteState state)
    {
        var profiles = new RouteProfiles(state);
        return new RichRules(state.Instance, profiles, new RichPricer(state, profiles));
    }

    public void Measure(ref Node node, int type)
    {
        VehicleType vehicle = instance.Types[type];
        node.ArcTime = vehicle.Time(node.Place, node.NextPlace);
        node.ArcCost = vehicle.Cost(node.Place, node.NextPlace, node.ArcTime);
    }

    public bool Update(int route, int first, int last) => profiles.Rebuild(route);

    public double Price(int stop, int slot, double bound, out int partnerSlot)
    {
        partnerSlot = -1;
        return instance.Stops.At(stop).Partner < 0 ? pricer.PriceStop(stop, slot, bound) : pricer.PriceShipment(stop, slot, bound, out partnerSlot);
    }
}
