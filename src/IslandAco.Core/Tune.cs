using System.Globalization;

namespace IslandAco;

internal static class Tune
{
    public static readonly double PeriodPer = Get("period", 5);
    public static double Get(string name, double value) => Environment.GetEnvironmentVariable("T_" + name) is { } text ? double.Parse(text, CultureInfo.InvariantCulture) : value;
}
