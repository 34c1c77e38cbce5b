namespace IslandAco.Formats.Roads;

/// <summary>The road server could not be reached, or gave an answer that cannot be used.</summary>
internal sealed class RoadServerException(string message) : Exception(message);
