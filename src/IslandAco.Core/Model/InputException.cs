namespace IslandAco;

/// <summary>One thing wrong with the input.</summary>
/// <param name="Code">A stable code for programs, such as <c>negative-amount</c>.</param>
/// <param name="Place">The file and the line, cell, JSON path or key.</param>
/// <param name="Cause">What is wrong and, where it is known, how to mend it.</param>
public sealed record InputError(string Code, string Place, string Cause)
{
    /// <inheritdoc/>
    public override string ToString() => Place.Length == 0 ? Cause : $"{Place}: {Cause}";
}

/// <summary>A problem, plan, file or setting that cannot be used as given.</summary>
public sealed class InputException : Exception
{
    internal InputException(IReadOnlyList<InputError> errors)
        : base(string.Join('\n', errors)) => Errors = errors;

    internal InputException(string code, string place, string cause)
        : this([new InputError(code, place, cause)])
    {
    }

    /// <summary>Everything that was found wrong.</summary>
    public IReadOnlyList<InputError> Errors { get; }
}
