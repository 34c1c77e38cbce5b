using IslandAco.Formats.Json;
using IslandAco.Formats.Roads;
using IslandAco.Formats.Tables.Columns;
using IslandAco.Formats.Tables.Matrices;
using IslandAco.Formats.Tables.Sheets;

namespace IslandAco.Formats.Tables;

/// <summary>Reads the travel times and distances of --matrix and --distance-matrix, in seconds and metres.</summary>
internal static class MatrixFile
{
    /// <summary>The travel between places of these names; along lines if the options name no file.</summary>
    /// <param name="options">The files.</param>
    /// <param name="placeNames">The id of each place.</param>
    /// <param name="points">Their longitudes and latitudes, if any, from which faulty cells are estimated.</param>
    /// <param name="warn">Hears of those cells.</param>
    public static Travel Read(TableOptions options, IReadOnlyList<string> placeNames, IReadOnlyList<Point?> points, Action<string> warn)
    {
        if (!options.HasMatrix)
        {
            return options.Lines;
        }

        if (placeNames.Count > InputLimits.MatrixSize)
        {
            throw InputLimits.Exceeded((options.Matrix ?? options.DistanceMatrix)?.Name ?? "", InputLimits.MatrixSize, "places in a matrix");
        }

        var findings = new TableFindings(warn);
        Travel travel = options.Matrix is { } times ? Read(times, Field.Duration, placeNames, findings) : new Travel();
        if (options.DistanceMatrix is { } distances)
        {
            travel = travel with
            {
                Distances = Read(distances, Field.Distance, placeNames, findings).Distances
                    ?? throw new InputException("bad-matrix", distances.Name, "it holds no distances; give travel times with --matrix"),
            };
        }

        if (options.Detour is not null || (options.Speed is not null && travel.Durations is not null))
        {
            findings.Warn("matrix", options.Detour is null ? "--speed" : "--detour", "it has no effect, since the matrix gives the trips");
        }

        string files = string.Join(" and ", new[] { options.Matrix?.Name, options.DistanceMatrix?.Name }.OfType<string>());
        if (MatrixRepair.IsAllZero(travel.Durations) || MatrixRepair.IsAllZero(travel.Distances))
        {
            findings.Warn("matrix", files, MatrixRepair.AllZero);
        }

        var repair = new MatrixRepair(points, place => $"'{Excerpt.Of(placeNames[place])}'", fault => findings.Warn("matrix", files, fault));
        return repair.Mend(travel) with { Speed = options.Lines.Speed };
    }

    private static Travel Read(NamedFile file, Field usual, IReadOnlyList<string> placeNames, TableFindings findings)
    {
        Travel travel = JsonSource.Recognises(TextDecoding.ToUtf8(file.Content[..Math.Min(file.Content.Count, 256)]).Span)
            ? OsrmMatrixFile.Read(TextDecoding.ToUtf8(file.Content), new JsonSource(file.Name, _ => { }), usual, placeNames.Count)
            : ReadTable(file, usual, placeNames, findings);
        findings.ThrowIfAny();
        return travel;
    }

    private static Travel ReadTable(NamedFile file, Field usual, IReadOnlyList<string> placeNames, TableFindings findings)
    {
        IReadOnlyList<Sheet> sheets = Sheet.Open(file, sheet => sheet.Rows.Take(10).Select(row => row.Cells.Length).GroupBy(width => width)
            .Select(same => same.Key > 1 ? (same.Count() * 100_000) + same.Key : 0).DefaultIfEmpty().Max());
        Sheet sheet = sheets.FirstOrDefault(one => one.Rows.Any()) ?? throw new InputException("bad-matrix", file.Name, "it is empty");
        return Header.Find(sheet, Schema.Trips) is { } header && header.Has(Field.From) && header.Has(Field.To)
            ? TripList.Read(new Table(sheet, header, Schema.Trips, findings), placeNames)
            : SquareMatrix.Read(sheet, usual, placeNames, findings);
    }

    public static Travel Of(Field field, TravelMatrix matrix) => field == Field.Duration ? new Travel { Durations = matrix } : new Travel { Distances = matrix };

    /// <summary>How other programs write that there is no way through.</summary>
    public static bool IsUnreachable(Cell cell) => cell.IsBlank || cell.Text.ToUpperInvariant() is "INF" or "INFINITY" or "\u221E" or "NONE";
}
