using System.Security.Cryptography;
using System.Text;

namespace IslandAco.Formats.Roads;

/// <summary>One server's tiles on disk. Any tile serves any later problem that shares points with it. No fault here stops a run.</summary>
internal sealed class RoadCache(string root, OsrmAddress server, Action<string> warn)
{
    /// <summary>Maps change, and the folder must not grow for ever.</summary>
    private static readonly TimeSpan Lifetime = TimeSpan.FromDays(30);

    private readonly string folder = Path.Join(root, "roads", Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(server.Identity)), 0, 8));
    private bool unwritable;

    public void Fill(RoadTable table, CancellationToken cancellation)
    {
        FileInfo[] files = [];
        Attempt(() => files = new DirectoryInfo(folder).GetFiles($"*{TileFile.Extension}"));
        foreach (FileInfo file in files.OrderBy(file => file.LastWriteTimeUtc))
        {
            cancellation.ThrowIfCancellationRequested();
            Attempt(() =>
            {
                if (DateTime.UtcNow - file.LastWriteTimeUtc > Lifetime)
                {
                    file.Delete();
                }
                else if (TileFile.Read(file.FullName, table.Has) is { } tile)
                {
                    table.Fill(tile);
                }
            });
        }
    }

    public void Store(RoadTile tile)
    {
        if (!unwritable && !Attempt(() => Write(TileFile.Encode(tile))))
        {
            unwritable = true;
            warn($"Road times are not cached, since {folder} cannot be written. ISLANDACO_CACHE names another folder.");
        }
    }

    private static bool Attempt(Action action)
    {
        try
        {
            action();
            return true;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or InputException)
        {
            return false;
        }
    }

    private void Write(byte[] content)
    {
        // The tiles hold the customers' coordinates, so they are for this user only.
        _ = OperatingSystem.IsWindows()
            ? Directory.CreateDirectory(folder)
            : Directory.CreateDirectory(folder, UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute);
        AtomicFile.Write(Path.Join(folder, TileFile.NameOf(content)), stream => stream.Write(content));
    }
}
