using IslandAco.Checking;

namespace IslandAco.Core.Tests.Checking;

/// <summary>Problems small enough to work out by hand. Stop i is at place i + 1 and has the id i + 1; the depot is place 0.</summary>
internal static class Cases
{
    public static Vehicle Van { get; } = new() { Id = "van", Start = 0, End = 0 };

    /// <summary>Stops on a line, 10 apart, with the depot at one end.</summary>
    public static Problem Line(int stops, params Vehicle[] vehicles) =>
        At([.. Enumerable.Range(1, stops).Select(i => new Point(10 * i, 0))], vehicles);

    public static Problem At(Point[] points, params Vehicle[] vehicles) => new()
    {
        Places = [new Point(0, 0), .. points],
        Stops = [.. points.Select((_, i) => new Stop { Id = $"{i + 1}", Place = i + 1 })],
        Vehicles = vehicles.Length > 0 ? vehicles : [Van],
    };

    /// <summary>Points drawn from a square of side 100 about the depot.</summary>
    public static Point[] Scattered(int seed, int count)
    {
        var random = new RandomStream((ulong)seed);
        return [.. Enumerable.Range(0, count).Select(_ => new Point((100 * random.NextDouble()) - 50, (100 * random.NextDouble()) - 50))];
    }

    public static Problem Matrix(double[] cells, params Vehicle[] vehicles)
    {
        int size = (int)Math.Sqrt(cells.Length);
        return Line(size - 1, vehicles) with
        {
            Profiles = new Dictionary<string, Travel> { ["car"] = new() { Distances = new(size, cells) } },
        };
    }

    public static Problem With(this Problem problem, int stop, Func<Stop, Stop> change) =>
        problem with { Stops = [.. problem.Stops.Select((old, i) => i == stop ? change(old) : old)] };

    public static Problem WithVehicle(this Problem problem, int vehicle, Func<Vehicle, Vehicle> change) =>
        problem with { Vehicles = [.. problem.Vehicles.Select((old, i) => i == vehicle ? change(old) : old)] };

    public static Problem Delivering(this Problem problem, params double[] amounts) =>
        problem with { Stops = [.. problem.Stops.Select((stop, i) => stop with { Delivery = [amounts[i]] })] };

    public static Problem Window(this Problem problem, int stop, double open, double close) =>
        problem.With(stop, old => old with { Windows = [new(open, close)] });

    /// <summary>Route i belongs to vehicle i.</summary>
    public static Plan Routes(params int[][] routes) => new([.. routes.Select((stops, vehicle) => new PlannedRoute(vehicle, stops))]);

    /// <summary>The problem with a valid starting plan, made from a random one.</summary>
    public static (Problem Problem, Plan Plan) Planned(Problem problem, int seed)
    {
        Problem repaired = StartingPlanRepair.Repair(problem with { StartingPlan = RandomProblems.AnyPlan(problem, seed) }, _ => { });
        return (repaired, repaired.StartingPlan ?? Plan.Empty);
    }
}
