namespace IslandAco.Cli;

/// <summary>Scripts depend on these. The first four are VROOM's, and are also the <c>code</c> of the JSON result.</summary>
internal static class ExitCode
{
    public const int Success = 0;
    public const int Fault = 1;
    public const int BadInput = 2;
    public const int Unreachable = 3;
    public const int Violations = 4;

    /// <summary>Stopped before there was anything to show.</summary>
    public const int Interrupted = 130;
}
