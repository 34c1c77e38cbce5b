namespace IslandAco.Cli.Commands;

/// <summary>Shows each warning once, as it arises, and keeps them all for the result.</summary>
internal sealed class Warnings(Terminal terminal)
{
    private readonly List<string> shown = [];

    public IReadOnlyList<string> Shown => shown;

    public void Add(string warning)
    {
        if (!shown.Contains(warning))
        {
            shown.Add(warning);
            terminal.Warn(warning);
        }
    }

    public void AddAll(IEnumerable<string> warnings)
    {
        foreach (string warning in warnings)
        {
            Add(warning);
        }
    }

    public Solution AttachTo(Solution solution)
    {
        AddAll(solution.Warnings);
        return solution with { Warnings = [.. shown] };
    }
}
