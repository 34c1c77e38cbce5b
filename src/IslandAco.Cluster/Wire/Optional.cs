namespace IslandAco.Cluster.Wire;

/// <summary>Protobuf's optional fields do not accept null: they are left unset.</summary>
internal static class Optional
{
    public static void Set<T>(T? value, Action<T> set)
        where T : struct
    {
        if (value is { } present)
        {
            set(present);
        }
    }

    public static void Set(string? value, Action<string> set)
    {
        if (value is not null)
        {
            set(value);
        }
    }
}
