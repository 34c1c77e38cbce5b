namespace IslandAco.Formats.Plans;

/// <summary>How files name a problem's stops. Jobs, pickups and deliveries each have ids of their own, as in VROOM.</summary>
internal sealed class StopNames
{
    public const string Job = "job";
    public const string Pickup = "pickup";
    public const string Delivery = "delivery";

    private readonly Problem problem;
    private readonly string[] kinds;
    private readonly ILookup<string, int> stopsById;

    public StopNames(Problem problem)
    {
        this.problem = problem;
        kinds = [.. Enumerable.Repeat(Job, problem.Stops.Count)];
        foreach (Shipment shipment in problem.Shipments)
        {
            (kinds[shipment.Pickup], kinds[shipment.Delivery]) = (Pickup, Delivery);
        }

        stopsById = problem.Stops.Index().ToLookup(entry => entry.Item.Id, entry => entry.Index);
    }

    public string KindOf(int stop) => kinds[stop];

    public int? Find(string kind, string id) => stopsById[id].Where(stop => kinds[stop] == kind).Cast<int?>().FirstOrDefault();

    /// <summary>One word for a route file: the id, escaped as in a URL, and after its kind if another stop shares it.</summary>
    public string WordFor(int stop)
    {
        string id = problem.Stops[stop].Id;
        return stopsById[id].Skip(1).Any() ? $"{kinds[stop]}:{Uri.EscapeDataString(id)}" : Uri.EscapeDataString(id);
    }

    /// <summary>The stop that <see cref="WordFor"/> would call this.</summary>
    public int? FindWord(string word) =>
        word.Split(':') is [(Job or Pickup or Delivery) and var kind, var id] ? Find(kind, Uri.UnescapeDataString(id))
        : stopsById[Uri.UnescapeDataString(word)].ToArray() is [int only] ? only
        : null;
}
