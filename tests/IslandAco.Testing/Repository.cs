namespace IslandAco.Testing;

/// <summary>Finds the checkout, and the benchmark data that may lie beside it.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot();

    public static bool InCi => Environment.GetEnvironmentVariable("CI") is "true";

    public static string PathOf(string relativePath) => Path.Combine(Root, relativePath);

    public static string Shared(string relativePath) => Path.GetFullPath(Path.Combine(Root, "..", "shared", relativePath));

    /// <summary>Null in CI, where a missing prerequisite has to fail the test.</summary>
    public static string? SkipUnless(bool available, string reason) => available || InCi ? null : reason;

    public static string? SkipWithoutShared => SkipUnless(Directory.Exists(Shared("benchmarks")), "Needs the benchmark data in ../shared.");

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "IslandAco.sln")))
        {
            folder = folder.Parent ?? throw new InvalidOperationException("The tests must run inside the checkout.");
        }

        return folder.FullName;
    }
}
