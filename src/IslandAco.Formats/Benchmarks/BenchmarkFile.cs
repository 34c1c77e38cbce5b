using System.Globalization;
using IslandAco.Formats.Benchmarks.Vrplib;

namespace IslandAco.Formats.Benchmarks;

/// <summary>Tells the text formats of the research benchmarks apart, and holds what their problems have in common.</summary>
internal static class BenchmarkFile
{
    private const int LinesInspected = 100;

    /// <summary>Null if the text is in none of these formats.</summary>
    public static Problem? TryRead(string text, string file, bool roundingIsChosen, Action<string> warn)
    {
        TextLine[] head = [.. new LineReader(text, file).TakeRest().Take(LinesInspected)];
        var lines = new LineReader(text, file);
        Problem? problem =
            VrplibDocument.Recognises(head) ? VrplibReader.Read(new VrplibDocument(lines), roundingIsChosen, warn)
            : SartoriReader.Recognises(head) ? SartoriReader.Read(lines, warn)
            : SolomonReader.Recognises(head) ? SolomonReader.Read(lines, warn)
            : LiLimReader.Recognises(head) ? LiLimReader.Read(lines, warn)
            : CordeauReader.Recognises(head) ? CordeauReader.Read(lines)
            : TsptwReader.Recognises(head) ? TsptwReader.Read(lines)
            : null;
        return problem is null ? null : problem with { Presentation = new() { NumericIds = true } };
    }

    public static string Id(int number) => number.ToString(CultureInfo.InvariantCulture);

    /// <summary>Vehicles are numbered from 1, like the routes of a route file.</summary>
    public static Vehicle NewVehicle(int index, int depot) =>
        new() { Id = Id(index + 1), Start = depot, End = depot, CostPerDistance = 1, CostPerTravelTime = 0 };

    public static Dictionary<string, Travel> TravelBy(TravelMatrix? distances) => new() { [Problem.DefaultProfile] = new() { Distances = distances } };
}
