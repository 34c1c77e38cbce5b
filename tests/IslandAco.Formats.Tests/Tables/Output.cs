using System.Text;

namespace IslandAco.Formats.Tests.Tables;

internal static class Output
{
    /// <summary>What would be written to a file with this extension, with any byte order mark.</summary>
    public static string Text(Solution solution, string extension)
    {
        using var stream = new MemoryStream();
        SolutionFile.Write(solution, stream, extension);
        return Encoding.UTF8.GetString(stream.ToArray());
    }
}
