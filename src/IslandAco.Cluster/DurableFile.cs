namespace IslandAco.Cluster;

/// <summary>Writes a file that only its owner can read, whole or not at all, and through to the disk.</summary>
internal static class DurableFile
{
    public const string DraftExtension = ".draft";

    public static void Write(string path, ReadOnlySpan<byte> content)
    {
        string draft = path + DraftExtension;
        var options = new FileStreamOptions { Mode = FileMode.Create, Access = FileAccess.Write, BufferSize = 0 };
        if (!OperatingSystem.IsWindows())
        {
            options.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        }

        try
        {
            using (var stream = new FileStream(draft, options))
            {
                stream.Write(content);
                stream.Flush(flushToDisk: true);
            }

            File.Move(draft, path, overwrite: true);
        }
        catch (IOException) when (File.Exists(draft))
        {
            File.Delete(draft);
            throw;
        }
    }
}
