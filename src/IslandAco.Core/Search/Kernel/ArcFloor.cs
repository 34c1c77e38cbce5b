using System.Runtime.CompilerServices;
using IslandAco.Evaluation;
using IslandAco.Search.Compiling;

namespace IslandAco.Search.Kernel;

/// <summary>A lower bound on the time, or the cost, of any trip by any vehicle type of an instance.</summary>
internal sealed class ArcFloor
{
    private readonly Term[] terms;

    private ArcFloor(IEnumerable<Term> terms) =>
        this.terms = [.. terms.GroupBy(term => (term.First, term.Second)).Select(alike =>
            new Term(alike.Key.First, alike.Min(term => term.FirstFactor), alike.Key.Second, alike.Min(term => term.SecondFactor)))];

    /// <summary>Whether every trip is a line between coordinates.</summary>
    public bool IsLinear => Array.TrueForAll(terms, term => term.First.Travel.FollowsLines);

    /// <summary>For a linear floor, what a unit of rounded distance adds at least.</summary>
    public double PerDistance =>
        terms.Select(term => (term.First.Weights.Distance * term.FirstFactor) + (term.Second.Weights.Distance * term.SecondFactor))
            .DefaultIfEmpty()
            .Min();

    public double Detour => terms.Select(term => term.First.Travel.Detour).DefaultIfEmpty().Min();

    public double this[int from, int to]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            double least = Bounds.Unreachable;
            foreach (ref readonly Term term in terms.AsSpan())
            {
                double second = term.SecondFactor > 0 ? term.Second[from, to] * term.SecondFactor : 0;
                least = double.MinNative(least, (term.First[from, to] * term.FirstFactor) + second);
            }

            return least;
        }
    }

    public static ArcFloor OfTimes(VehicleType[] types) => new(types.Select(type => new Term(type.Times, type.TimeFactor, type.Times, 0)));

    public static ArcFloor OfCosts(VehicleType[] types) =>
        new(types.Select(type => new Term(type.Costs, type.CostFactors.OfCosts, type.Times, type.CostFactors.OfTimes)));

    private readonly record struct Term(ArcTable First, double FirstFactor, ArcTable Second, double SecondFactor);
}
