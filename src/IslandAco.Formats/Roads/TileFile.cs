using System.Runtime.InteropServices;
using System.Security.Cryptography;

namespace IslandAco.Formats.Roads;

/// <summary>
/// A tile on disk: a line with the format's version, the numbers of sources and destinations, and then the tile's arrays in
/// order, little-endian. The file is named after the hash of its content, which shows any damage.
/// </summary>
internal static class TileFile
{
    public const string Extension = ".tile";
    private const int LongestSide = 1000;

    private static ReadOnlySpan<byte> Header => "IslandAco road tile 1\n"u8;

    public static string NameOf(byte[] content) => Convert.ToHexStringLower(SHA256.HashData(content), 0, 16) + Extension;

    public static byte[] Encode(RoadTile tile) =>
    [
        .. Header,
        .. Bytes([tile.Sources.Length, tile.Destinations.Length]),
        .. Bytes<RoadPoint>(tile.Sources),
        .. Bytes<RoadPoint>(tile.Destinations),
        .. Bytes<double>(tile.Snaps),
        .. Bytes<double>(tile.Durations),
        .. Bytes<double>(tile.Distances),
    ];

    /// <summary>Null if the file is of another version, is damaged, or has no cell between two points that are wanted.</summary>
    /// <exception cref="IOException">It is cut short or cannot be read.</exception>
    public static RoadTile? Read(string path, Func<RoadPoint, bool> wanted)
    {
        using FileStream file = File.OpenRead(path);
        if (!Header.SequenceEqual(Next<byte>(file, Header.Length))
            || Next<int>(file, 2) is not [> 0 and <= LongestSide and int rows, > 0 and <= LongestSide and int columns])
        {
            return null;
        }

        (RoadPoint[] sources, RoadPoint[] destinations) = (Next<RoadPoint>(file, rows), Next<RoadPoint>(file, columns));
        if (!sources.Any(wanted) || !destinations.Any(wanted))
        {
            return null;
        }

        var tile = new RoadTile(
            sources, destinations, Next<double>(file, rows + columns), Next<double>(file, rows * columns), Next<double>(file, rows * columns));
        return NameOf(Encode(tile)) == Path.GetFileName(path) ? tile : null;
    }

    private static ReadOnlySpan<byte> Bytes<T>(ReadOnlySpan<T> items)
        where T : struct => MemoryMarshal.AsBytes(items);

    private static T[] Next<T>(Stream stream, int count)
        where T : struct
    {
        var items = new T[count];
        stream.ReadExactly(MemoryMarshal.AsBytes(items.AsSpan()));
        return items;
    }
}
