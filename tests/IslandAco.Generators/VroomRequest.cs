using System.Text.Json;
using Fields = System.Collections.Generic.Dictionary<string, object?>;

namespace IslandAco.Generators;

/// <summary>
/// A day in a square of 40 km with two depots, vans and trucks, using only keys that VROOM has. The fleet is ample,
/// so that solvers can be compared by cost rather than by what they leave out.
/// </summary>
internal sealed class VroomRequest(RandomStream random, int stops)
{
    private const int Hour = 3600;
    private const double Side = 40_000;

    private readonly List<(double X, double Y)> places = [(0.3 * Side, 0.4 * Side), (0.7 * Side, 0.6 * Side)];
    private readonly (double X, double Y)[] towns = [.. Enumerable.Range(0, 8).Select(_ => random.InSquare(Side))];

    public string ToJson()
    {
        int shipments = stops / 20;
        var request = new Fields
        {
            ["vehicles"] = Enumerable.Range(1, (stops / 12) + 3).Select(Vehicle).ToArray(),
            ["jobs"] = Enumerable.Range(1, stops - (2 * shipments)).Select(Job).ToArray(),
            ["shipments"] = Enumerable.Range(0, shipments).Select(index => Shipment(stops - (2 * index) - 1)).ToArray(),
        };

        // Each direction has its own detour, so the matrices are asymmetric and break the triangle inequality.
        int[][] distances = [.. places.Select(from => places.Select(to => (int)(double.Hypot(from.X - to.X, from.Y - to.Y) * (1.2 + (0.15 * random.NextDouble())))).ToArray())];
        object Profile(double metresPerSecond) => new { durations = distances.Select(row => row.Select(metres => (int)Math.Ceiling(metres / metresPerSecond))), distances };
        request["matrices"] = new { car = Profile(12.5), truck = Profile(10.5) };
        return JsonSerializer.Serialize(request);
    }

    private static Fields Given(Fields fields) => fields.Where(field => field.Value is not null).ToDictionary();

    private static int[] Hours(double from, double to) => [(int)(from * Hour), (int)(to * Hour)];

    private Fields Vehicle(int id)
    {
        bool truck = id % 3 == 0;
        int start = random.Between(6, 9);
        return Given(new()
        {
            ["id"] = id,
            ["profile"] = truck ? "truck" : "car",
            ["type"] = truck ? "truck" : "van",
            ["start_index"] = id % 2,
            ["end_index"] = id % 7 == 0 ? null : id % 5 == 0 ? 1 - (id % 2) : id % 2,
            ["capacity"] = truck ? new[] { 1800, 120 } : [800, 60],
            ["skills"] = truck ? new[] { 1, 2 } : id % 4 == 0 ? [1] : null,
            ["time_window"] = Hours(start, start + 10),
            ["costs"] = new { @fixed = truck ? 9000 : 5000, per_hour = truck ? 3600 : 2800, per_km = truck ? 45 : 25 },
            ["speed_factor"] = id % 8 == 0 ? 0.8 : null,
            ["max_tasks"] = id % 6 == 1 ? 20 : null,
            ["max_travel_time"] = id % 6 == 2 ? 4 * Hour : null,
            ["max_distance"] = id % 6 == 4 ? 140_000 : null,
            ["breaks"] = id % 4 == 1 ? null : new[] { new { id = 1, service = Hour / 2, time_windows = new[] { Hours(start + 4, start + 6) } } },
        });
    }

    private Fields Job(int id)
    {
        int opens = random.Between(8, 14);
        Fields job = Visit(id, random.Next(5) switch
        {
            0 => null,
            1 => [Hours(8, 10.5), Hours(13, 16)],
            _ => [Hours(opens, opens + random.Between(2, 4))],
        });
        int kind = random.Next(10);
        job["delivery"] = kind < 9 ? Amount() : null;
        job["pickup"] = kind > 6 ? Amount() : null;
        job["skills"] = random.Chance(0.15) ? new[] { random.Between(1, 2) } : null;
        job["priority"] = random.Chance(0.1) ? random.Between(1, 100) : null;
        job["service_per_type"] = random.Chance(0.1) ? new { truck = 900 } : null;
        return Given(job);
    }

    private Fields Shipment(int id) => new()
    {
        ["amount"] = Amount(),
        ["pickup"] = Given(Visit(id, [Hours(8, random.Between(11, 13))])),
        ["delivery"] = Given(Visit(id + 1, [Hours(random.Between(9, 12), 17)])),
    };

    /// <summary>One visit in twenty shares the place of the one before, where the setup time is paid once.</summary>
    private Fields Visit(int id, int[][]? windows)
    {
        if (id == 1 || !random.Chance(0.05))
        {
            places.Add(random.Chance(0.7) ? random.Near(random.OneOf(towns), 1800) : random.InSquare(Side));
        }

        return new()
        {
            ["id"] = id,
            ["location_index"] = places.Count - 1,
            ["service"] = 60 * random.Between(3, 12),
            ["setup"] = random.Chance(0.3) ? 180 : null,
            ["time_windows"] = windows,
        };
    }

    private int[] Amount() => [random.Between(5, 90), random.Between(1, 6)];
}
