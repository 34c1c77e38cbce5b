using System.Collections;
using System.Globalization;
using System.Reflection;
using System.Runtime.CompilerServices;
using IslandAco.Evaluation;

namespace IslandAco.Cluster.Tests.Wire;

/// <summary>Fills every field of a model type by reflection, so that a field which a codec forgets fails a test as soon as it is added.</summary>
internal sealed class Specimens(int seed)
{
    /// <summary>Every whole number is below this, so any can serve as an index.</summary>
    public const int IndexLimit = 1000;

    private const BindingFlags Members = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;

    private static readonly (Type Owner, string Name)[] ReplanState =
    [
        (typeof(Stop), nameof(Stop.IsHistory)),
        (typeof(Stop), nameof(Stop.OnBoard)),
        (typeof(DriverBreak), nameof(DriverBreak.IsPast)),
        (typeof(Vehicle), nameof(Vehicle.IsDone)),
        (typeof(Stop), nameof(Stop.EarlierVehicle)),
        (typeof(Vehicle), nameof(Vehicle.UnderWay)),
        (typeof(Problem), nameof(Problem.Replan)),
    ];

    private readonly Random random = new(seed);
    private readonly NullabilityInfoContext nullability = new();

    /// <summary>A line for each value in an object, with its path.</summary>
    public static IEnumerable<string> Describe(object? value, string path = "") => value switch
    {
        null => [$"{path} is null"],
        string or bool or IFormattable => [string.Create(CultureInfo.InvariantCulture, $"{path} = {value}")],
        TravelMatrix matrix => Describe(matrix.Cells.ToArray(), path),
        IEnumerable items => items.Cast<object?>().SelectMany((item, index) => Describe(item, $"{path}[{index}]")),
        _ => value.GetType().GetFields(Members).SelectMany(field => Describe(field.GetValue(value), $"{path}.{field.Name}")),
    };

    public T Make<T>() => (T)Make(typeof(T));

    /// <summary>Each node works out the state of a replan for itself.</summary>
    private static bool StaysLocal(FieldInfo field) =>
        ReplanState.Any(state => field.DeclaringType == state.Owner && field.Name.StartsWith($"<{state.Name}>", StringComparison.Ordinal));

    private object Make(Type type) => type switch
    {
        { IsEnum: true } => random.GetItems(Enum.GetValues(type).Cast<object>().ToArray(), 1)[0],
        _ when type == typeof(bool) => random.Next(2) == 0,
        _ when type == typeof(string) => $"Gökçe {random.Next()}",
        _ when type == typeof(double) => random.NextDouble(),
        _ when type == typeof(float) => random.NextSingle(),
        _ when type == typeof(int) => random.Next(IndexLimit),
        { IsPrimitive: true } => Convert.ChangeType(random.NextInt64(), type, CultureInfo.InvariantCulture),
        _ when type == typeof(TravelMatrix) => new TravelMatrix(2, [0, random.NextDouble(), double.PositiveInfinity, 0]),
        _ when type == typeof(Penalties) =>
            new Penalties(1 + random.NextDouble(), random.NextDouble() - 0.5, random.NextDouble(), random.NextDouble()),

        // Rules in code are refused, not carried.
        _ when type == typeof(IReadOnlyList<RouteRule>) => Array.Empty<RouteRule>(),
        _ when Nullable.GetUnderlyingType(type) is { } inner => Make(inner),
        { IsInterface: true, GenericTypeArguments: [Type item] } => MakeList(item),
        { IsInterface: true, GenericTypeArguments: [Type key, Type value] } => MakeDictionary(key, value),
        _ => MakeRecord(type),
    };

    private Array MakeList(Type item)
    {
        var items = Array.CreateInstance(item, random.Next(4));
        for (int index = 0; index < items.Length; index++)
        {
            items.SetValue(Nullable.GetUnderlyingType(item) is not null && random.Next(4) == 0 ? null : Make(item), index);
        }

        return items;
    }

    private IDictionary MakeDictionary(Type key, Type value)
    {
        var entries = (IDictionary)Activator.CreateInstance(typeof(Dictionary<,>).MakeGenericType(key, value))!;
        for (int left = random.Next(3); left > 0; left--)
        {
            entries[Make(key)] = Make(value);
        }

        return entries;
    }

    private object MakeRecord(Type type)
    {
        object record = RuntimeHelpers.GetUninitializedObject(type);
        foreach (FieldInfo field in type.GetFields(Members).Where(field => !StaysLocal(field)))
        {
            bool leftOut = nullability.Create(field).WriteState == NullabilityState.Nullable && random.Next(4) == 0;
            field.SetValue(record, leftOut ? null : Make(field.FieldType));
        }

        return record;
    }
}
