namespace IslandAco.Cluster;

internal static class DictionaryExtensions
{
    public static void RemoveWhere<TKey, TValue>(this Dictionary<TKey, TValue> entries, Func<TKey, TValue, bool> unwanted)
        where TKey : notnull
    {
        foreach ((TKey key, TValue value) in entries)
        {
            if (unwanted(key, value))
            {
                entries.Remove(key);
            }
        }
    }
}
