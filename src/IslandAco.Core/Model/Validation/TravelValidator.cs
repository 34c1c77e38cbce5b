using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace IslandAco;

/// <summary>Checks the coordinates and the profiles, and that the fleet's profiles know every place that is used.</summary>
internal sealed class TravelValidator(Problem problem, Findings findings)
{
    private int matrixSize = int.MaxValue;
    private bool needsCoordinates;

    public void Check()
    {
        findings.Enter(ProblemPart.Problem);
        CheckDefined(problem.Objective, nameof(problem.Objective));
        CheckDefined(problem.Rounding, nameof(problem.Rounding));
        HashSet<string> used = [.. problem.Vehicles.Select(vehicle => vehicle.Profile)];
        foreach ((string name, Travel travel) in problem.Profiles)
        {
            CheckProfile($"Profiles[{name}]", travel, used.Contains(name));
        }

        for (int place = 0; place < problem.Places.Count; place++)
        {
            if (problem.Places[place] is { } point)
            {
                findings.Enter(ProblemPart.Places, place);
                CheckCoordinate(point.X, problem.Geographic ? ("longitude", 180) : ("x", ProblemLimits.Magnitude), nameof(point.X));
                CheckCoordinate(point.Y, problem.Geographic ? ("latitude", 90) : ("y", ProblemLimits.Magnitude), nameof(point.Y));
            }
        }
    }

    /// <summary>Checks a place that the current stop or vehicle refers to.</summary>
    public void CheckUse(int? place, string member)
    {
        int count = Math.Min(matrixSize, problem.Places.Count > 0 ? problem.Places.Count : ProblemLimits.Places);
        if (place is { } index && findings.Index(index, count, "place", member)
            && needsCoordinates && (problem.Places.Count == 0 || problem.Places[index] is null))
        {
            findings.Add("missing-coordinates", member, $"place {index} has no coordinates, and a vehicle's profile has no matrix.");
        }
    }

    // A matrix can have a hundred million cells, and this runs once, so it must not start in the slow tier.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int FirstBadCell(ReadOnlySpan<double> cells)
    {
        ReadOnlySpan<Vector<double>> blocks = MemoryMarshal.Cast<double, Vector<double>>(cells);
        int block = 0;
        while (block < blocks.Length && Vector.GreaterThanOrEqualAll(blocks[block], Vector<double>.Zero))
        {
            block++;
        }

        for (int cell = block * Vector<double>.Count; cell < cells.Length; cell++)
        {
            if (!(cells[cell] >= 0))
            {
                return cell;
            }
        }

        return -1;
    }

    private void CheckDefined<T>(T value, string member)
        where T : struct, Enum
    {
        if (!Enum.IsDefined(value))
        {
            findings.Add("out-of-range", member, $"{value} is not one of {string.Join(", ", Enum.GetNames<T>())}.");
        }
    }

    private void CheckCoordinate(double value, (string Name, double Most) axis, string member)
    {
        if (!(Math.Abs(value) <= axis.Most))
        {
            findings.Add("bad-coordinate", member, $"the {axis.Name} {value} is not between {-axis.Most:N0} and {axis.Most:N0}.");
        }
    }

    private void CheckProfile(string path, Travel travel, bool used)
    {
        findings.Factor(travel.Speed, $"{path}.Speed");
        findings.Factor(travel.Detour, $"{path}.Detour");
        int? size = (travel.Durations ?? travel.Distances ?? travel.Costs)?.Size;
        CheckMatrix(travel.Durations, size, $"{path}.Durations");
        CheckMatrix(travel.Distances, size, $"{path}.Distances");
        CheckMatrix(travel.Costs, size, $"{path}.Costs");
        if (!used)
        {
            return;
        }

        matrixSize = Math.Min(matrixSize, size ?? int.MaxValue);
        needsCoordinates |= travel.UsesCoordinates;
        if (problem.Objective is Objective.Distance or Objective.Vehicles && travel is { Distances: null, Durations: not null })
        {
            findings.Add("no-distances", path, $"has no distances to minimise. Add them, or use the objective cost or duration.");
        }
    }

    private void CheckMatrix(TravelMatrix? matrix, int? size, string member)
    {
        if (matrix is null)
        {
            return;
        }

        if (matrix.Size != size)
        {
            findings.Add("matrix-size", member, $"has {matrix.Size} rows, but another matrix of the profile has {size}.");
        }

        if (FirstBadCell(matrix.Cells) is >= 0 and int cell)
        {
            findings.Limit(matrix.Cells[cell], FormattableString.Invariant($"{member}[{cell / matrix.Size}][{cell % matrix.Size}]"));
        }
    }
}
