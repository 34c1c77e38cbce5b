namespace IslandAco.Formats.Tables;

/// <summary>A file's bytes, and what messages call it.</summary>
internal sealed record NamedFile(string Name, ArraySegment<byte> Content);
