using IslandAco.Search;
using IslandAco.Search.Compiling;
using IslandAco.Search.Rules;

namespace IslandAco.Colonies.Focused;

/// <summary>Makes a valid plan out of a state with overloads, so that a search always has a recent one to show, and leaves the state as it was.</summary>
internal sealed class OverloadRelief<TRules>(Workbench<TRules> bench, Rebuilder<TRules> rebuilder)
    where TRules : struct, IRouteRules<TRules>
{
    private readonly RouteState state = bench.State;

    public void Offer(bool keepsLatest)
    {
        Tariff tariff = state.Tariff;
        if (state.OverloadedRoutes > 0 && Unload())
        {
            state.Tariff = tariff.WithoutOverload;
            if (Reinsert())
            {
                bench.OfferDraft(keepsLatest);
            }
        }

        state.Tariff = tariff;
        bench.Rollback();
    }

    private bool Unload()
    {
        for (int route = 0; route < state.RouteEnd; route++)
        {
            while (state.Routes[route].Room < 0)
            {
                if (StopToUnload(route) is not (>= 0 and var stop) || !bench.Take(stop, stop))
                {
                    return false;
                }
            }
        }

        return true;
    }

    /// <summary>The stop whose demand is nearest to the overload, and at least that if there is one.</summary>
    private int StopToUnload(int route)
    {
        (int chosen, (bool, double) least) = (-1, (true, ArcTable.Never));
        for (int stop = bench.Nodes[state.FirstHead + route].Next; stop < state.FirstHead; stop = bench.Nodes[stop].Next)
        {
            double room = state.Routes[route].Room + bench.Stops[stop].Demand;
            (bool, double) misfit = (room < 0, Math.Abs(room));
            (chosen, least) = !bench.Stops[stop].IsAnchored && misfit.CompareTo(least) < 0 ? (stop, misfit) : (chosen, least);
        }

        return chosen;
    }

    private bool Reinsert()
    {
        bench.Loose.Items.Sort();
        foreach (int stop in bench.Loose.Items)
        {
            if (rebuilder.Place(stop, ArcTable.Never, sparesFleet: false) != Rebuilder<TRules>.Outcome.Placed)
            {
                return false;
            }
        }

        return true;
    }
}
