using IslandAco.Search;
using IslandAco.Search.Compiling;
using IslandAco.Search.Rules;

namespace IslandAco.Colonies.Focused;

/// <summary>Route exchange: plants a few neighbouring routes of a donor in place of the own routes that overlap them most.</summary>
internal sealed class Grafter<TRules>(Workbench<TRules> bench, Rebuilder<TRules> rebuilder, AbsencePrices<TRules> prices)
    where TRules : struct, IRouteRules<TRules>
{
    private const int MostRoutes = 10;
    private const int MostDraws = 20;

    private readonly Node[] nodes = bench.Nodes;
    private readonly RouteState state = bench.State;
    private readonly RandomStream random = bench.Random;
    private readonly IndexList chosen = new(MostRoutes);
    private readonly IndexList touched = new(bench.State.Routes.Length);
    private readonly IndexList leaving = new(bench.Instance.Count);
    private readonly int[] overlaps = new int[bench.State.Routes.Length];

    /// <summary>The stops around which the graft needs to heal: those that were reinserted, and those next to a gap.</summary>
    public IndexList Wounds { get; } = new(3 * bench.Instance.Count);

    /// <summary>Changes and commits the state, unless it returns false.</summary>
    public bool Graft(Donor donor)
    {
        Wounds.Clear();
        return Choose(donor) && bench.Settle(MakeRoom(donor) && Plant(donor) && Reinsert());
    }

    /// <summary>Starts where the plans differ, and goes on to the donor's routes that hold the rest of the own routes met.</summary>
    private bool Choose(Donor donor)
    {
        chosen.Clear();
        for (int draws = 0; draws < MostDraws && chosen.Count == 0; draws++)
        {
            int stop = random.Next(bench.Stops.Length);
            int next = nodes[stop].Route == Node.Unrouted ? -2 : nodes[stop].Next < state.FirstHead ? nodes[stop].Next : -1;
            if (donor.RouteOf[stop] >= 0 && donor.Next[stop] != next)
            {
                chosen.Add(donor.RouteOf[stop]);
            }
        }

        for (int wanted = 1 + random.Next(MostRoutes); chosen.Count > 0 && chosen.Count < wanted && MostInvolved(donor) is >= 0 and var route;)
        {
            chosen.Add(route);
        }

        return chosen.Count > 0;
    }

    /// <summary>The donor's route, not yet chosen, that shares most with the own routes that the chosen ones cut into; -1 if they are closed.</summary>
    private int MostInvolved(Donor donor)
    {
        CountOverlaps(donor);
        (int best, double most) = (-1, 0);
        foreach (int own in touched.Items)
        {
            leaving.Clear();
            state.ListStops(own, leaving);
            foreach (int stop in leaving.Items)
            {
                // The largest of these draws falls on each route about as often as its stops are left stranded.
                double key = Math.Pow(random.NextDouble(), 1.0 / (overlaps[own] * overlaps[own]));
                (best, most) = donor.RouteOf[stop] >= 0 && !chosen.Items.Contains(donor.RouteOf[stop]) && key > most ? (donor.RouteOf[stop], key) : (best, most);
            }
        }

        return best;
    }

    private void CountOverlaps(Donor donor)
    {
        foreach (int route in touched.Items)
        {
            overlaps[route] = 0;
        }

        touched.Clear();
        foreach (int route in chosen.Items)
        {
            foreach (int stop in donor.Routes[route].Stops)
            {
                if (nodes[stop].Route != Node.Unrouted && overlaps[nodes[stop].Route]++ == 0)
                {
                    touched.Add(nodes[stop].Route);
                }
            }
        }
    }

    private bool MakeRoom(Donor donor)
    {
        CountOverlaps(donor);
        int dropped = chosen.Count + (bench.FleetCap == int.MaxValue && random.Chance(0.2) ? (2 * random.Next(2)) - 1 : 0);
        for (; dropped > 0 && touched.Count > 0; dropped--)
        {
            int most = touched[0];
            foreach (int route in touched.Items)
            {
                most = (long)overlaps[route] * state.Routes[most].Size > (long)overlaps[most] * state.Routes[route].Size ? route : most;
            }

            overlaps[most] = 0;
            touched.RemoveAt(touched.Items.IndexOf(most));
            if (!bench.TakeRoute(most))
            {
                return false;
            }
        }

        foreach (int route in touched.Items)
        {
            if (!TakeDonated(donor, route))
            {
                return false;
            }
        }

        return true;
    }

    private bool TakeDonated(Donor donor, int route)
    {
        leaving.Clear();
        for (int stop = nodes[state.FirstHead + route].Next; stop < state.FirstHead; stop = nodes[stop].Next)
        {
            if (chosen.Items.Contains(donor.RouteOf[stop]))
            {
                leaving.Add(stop);
                Wounds.Add(nodes[stop].Next < state.FirstHead ? nodes[stop].Next : stop);
            }
        }

        return bench.TakeScattered(leaving.Items);
    }

    private bool Plant(Donor donor)
    {
        foreach (int route in chosen.Items)
        {
            (int type, int[] stops) = donor.Routes[route];
            foreach (int stop in stops)
            {
                if (nodes[stop].Route != Node.Unrouted)
                {
                    return false;
                }
            }

            if (!bench.MayOpenRoute || !bench.Editor.Lay(type, stops))
            {
                return false;
            }
        }

        bench.ForgetPlaced();
        return true;
    }

    private bool Reinsert()
    {
        Wounds.Add(bench.Loose.Items);
        rebuilder.Order.Draw(bench.Loose.Items);
        foreach (int stop in bench.Loose.Items)
        {
            if (rebuilder.Place(stop, Math.Min(ArcTable.Never, prices.Of(stop)), sparesFleet: false) == Rebuilder<TRules>.Outcome.Broken)
            {
                return false;
            }
        }

        return true;
    }
}
