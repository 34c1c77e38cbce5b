namespace IslandAco.Formats.Tables;

/// <summary>Gathers what is wrong with a set of tables, so that the user sees all of it at once.</summary>
internal sealed class TableFindings(Action<string> warn)
{
    private const int MostErrors = 1000;
    private const int MostWarningsOfAKind = 10;

    private readonly List<(int Row, InputError Error)> errors = [];
    private readonly Dictionary<string, int> warnings = [];

    public int ErrorCount => errors.Count;

    /// <summary>Errors are listed by file and <paramref name="row"/>, whichever step found them.</summary>
    public void Error(string code, string place, string cause, int row = 0)
    {
        errors.Add((row, new InputError(code, place, cause)));
        if (errors.Count == MostErrors)
        {
            errors.Add((int.MaxValue, new InputError("too-many-errors", "", $"reading stopped after {MostErrors} errors")));
            ThrowIfAny();
        }
    }

    public void Warn(string kind, string place, string text)
    {
        int count = warnings[kind] = warnings.GetValueOrDefault(kind) + 1;

        // Each doubt concerns another column, so none may be lost, and a table has few enough.
        int most = kind == "doubt" ? int.MaxValue - 1 : MostWarningsOfAKind;
        if (count <= most + 1)
        {
            warn(count <= most ? $"{place}: {text}" : $"{place}: more warnings of the same kind follow, and are not shown");
        }
    }

    public void ThrowIfAny()
    {
        if (errors.Count > 0)
        {
            var byFile = errors.GroupBy(found => found.Error.Place.Split(", row ")[0]);
            throw new InputException([.. byFile.SelectMany(file => file.OrderBy(found => found.Row)).Select(found => found.Error).Distinct()]);
        }
    }
}
