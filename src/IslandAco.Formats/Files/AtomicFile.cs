using System.Text;

namespace IslandAco.Formats;

/// <summary>Writes a file whole or not at all, by renaming a finished copy over it.</summary>
internal static class AtomicFile
{
    public static void WriteText(string path, string text) => Write(path, stream => stream.Write(Encoding.UTF8.GetBytes(text)));

    public static void Write(string path, Action<Stream> write) => WithDraft(path, (draft, target) =>
    {
        write(draft);
        draft.Dispose();
        using (var written = new FileStream(draft.Name, FileMode.Open, FileAccess.Write))
        {
            // Opened again, since a writer may close the stream that it is given.
            written.Flush(flushToDisk: true);
        }

        if (!OperatingSystem.IsWindows() && File.Exists(target))
        {
            File.SetUnixFileMode(draft.Name, File.GetUnixFileMode(target));
        }

        File.Move(draft.Name, target, overwrite: true);
    });

    /// <summary>Throws the error that <see cref="Write"/> would, and leaves nothing behind.</summary>
    public static void CheckWritable(string path) => WithDraft(path, (_, _) => { });

    private static void WithDraft(string path, Action<FileStream, string> use)
    {
        if (Directory.Exists(path))
        {
            throw new InputException("unwritable-file", path, "this is a folder, not a file");
        }

        try
        {
            var file = new FileInfo(path);
            string target = (file.LinkTarget is null ? file : file.ResolveLinkTarget(returnFinalTarget: true) ?? file).FullName;
            string draftPath = Path.Join(Path.GetDirectoryName(target), $".{Guid.NewGuid():N}.tmp");
            var draft = new FileStream(draftPath, FileMode.CreateNew, FileAccess.Write);
            try
            {
                using (draft)
                {
                    use(draft, target);
                }
            }
            finally
            {
                File.Delete(draftPath);
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException("unwritable-file", path, error switch
            {
                DirectoryNotFoundException => "its folder does not exist",
                UnauthorizedAccessException => "permission to write the file is denied",
                _ => $"the file cannot be written: {error.Message}",
            });
        }
    }
}
