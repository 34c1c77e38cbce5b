using IslandAco.Cooperation;

namespace IslandAco.Colonies.Focused.Directing;

/// <summary>What each focused island works on. An island has one assignment at most.</summary>
internal sealed class Assignments
{
    private readonly Dictionary<int, IAssignment> byIsland = [];

    public IAssignment? Of(IslandRecord island) => byIsland.GetValueOrDefault(island.Id);

    public void Assign(IslandRecord island, IAssignment assignment)
    {
        Release(island);
        byIsland[island.Id] = assignment;
    }

    public void Release(IslandRecord island)
    {
        if (byIsland.Remove(island.Id, out IAssignment? assignment))
        {
            assignment.Release(island);
        }
    }
}
