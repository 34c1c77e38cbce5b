namespace IslandAco.Formats.Tables.Cells;

/// <summary>A cell that could be read if its column had a unit.</summary>
/// <param name="message">The cause.</param>
/// <param name="likelyUnit">The unit to name in an example.</param>
internal sealed class MissingUnitException(string message, string likelyUnit) : FormatException(message)
{
    public string LikelyUnit => likelyUnit;
}
