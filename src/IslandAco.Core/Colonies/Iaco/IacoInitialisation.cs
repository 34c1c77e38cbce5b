using IslandAco.Colonies.Flat;
using IslandAco.Pheromones;

namespace IslandAco.Colonies.Iaco;

/// <summary>Chooses the arcs that the first iteration favours (§4.3).</summary>
internal sealed class IacoInitialisation(FlatProblem flat, InitialisationSettings settings, RandomStream random)
{
    private readonly int num1 = settings.Num1 ?? (flat.Depot <= 25 ? 20 : flat.Depot <= 50 ? 25 : 45);
    private readonly double[] merits = new double[flat.Depot];
    private readonly int[] chosen = new int[flat.Depot];

    /// <summary>From the depot, the best stop for each vehicle; from a stop, num2 drawn from the best num1 of its domain.</summary>
    public ReadOnlySpan<int> FavouredAfter(int node)
    {
        for (int stop = 0; stop < flat.Depot; stop++)
        {
            merits[stop] = flat.CanFollow(node, stop) ? -Remoteness(node, stop) : double.NegativeInfinity;
        }

        int wanted = node == flat.Depot ? flat.Fleet : Math.Min(num1, flat.Depot);
        Span<int> top = chosen.AsSpan(0, Shortlist.Largest(merits, double.NegativeInfinity, chosen.AsSpan(0, wanted)));
        if (node == flat.Depot)
        {
            return top;
        }

        random.Shuffle(top);
        return top[..Math.Min(settings.Num2, top.Length)];
    }

    /// <summary>The paper's h: eq. 14 from the depot, eq. 15 from a stop.</summary>
    private double Remoteness(int node, int stop) => node == flat.Depot
        ? (settings.Gamma1 * flat.Cost[node, stop]) + (settings.Delta1 * flat.Open[stop])
        : (settings.Gamma2 * flat.Cost[node, stop]) + (settings.Delta2 * flat.Cost[stop, flat.Depot]);
}
