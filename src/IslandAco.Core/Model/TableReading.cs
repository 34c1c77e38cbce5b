namespace IslandAco;

/// <summary>How a table was read, which every result repeats.</summary>
/// <param name="Role">What it holds: orders, vehicles or depots.</param>
/// <param name="File">The file's name, and the sheet's.</param>
/// <param name="Rows">How many rows were read.</param>
/// <param name="Columns">The columns that have a meaning.</param>
/// <param name="CarriedThrough">The headers of the others.</param>
/// <param name="Remarks">Sentences on rows that were not read, depots and dates.</param>
internal sealed record TableReading(
    string Role, string File, int Rows, IReadOnlyList<ColumnReading> Columns, IReadOnlyList<string> CarriedThrough, IReadOnlyList<string> Remarks);

/// <summary>How a column was read.</summary>
/// <param name="Header">As in the file.</param>
/// <param name="Meaning">In the words of a column mapping.</param>
/// <param name="Unit">What a bare number counts in; may be empty.</param>
/// <param name="Basis">What gave the meaning: header, guess or mapping.</param>
internal sealed record ColumnReading(string Header, string Meaning, string Unit, string Basis);
