using System.Net;
using System.Text;
using static System.FormattableString;

namespace IslandAco.Experiments.Summaries;

/// <summary>A line of a plot.</summary>
internal sealed record Curve(string Name, IReadOnlyList<Point> Points);

/// <summary>Curves over a logarithmic axis, drawn as an SVG file that needs no script or style sheet and so can go into a paper.</summary>
internal sealed record Plot(string Title, string Across, string Up, IReadOnlyList<Curve> Curves)
{
    private const int Width = 560, Left = 64, Right = 540, Top = 34, Bottom = 270, LegendTop = 326, LegendRow = 18;

    // Okabe and Ito's colours, with dashes as well for print.
    private static readonly string[] Colours = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000"];
    private static readonly string[] Dashes = ["none", "7 3", "2 2", "9 3 2 3"];

    public string FileName => $"plots/{FileNames.Plain(Title.Replace(' ', '-'))}.svg";

    public string ToSvg()
    {
        Point[] points = [.. Curves.SelectMany(curve => curve.Points)];
        double first = Math.Floor(Math.Log10(points.Min(point => point.X)));
        double last = Math.Max(first + 1, Math.Log10(points.Max(point => point.X)));
        (double least, double most) = (Math.Min(0, points.Min(point => point.Y)), Math.Max(0.1, points.Max(point => point.Y)));
        double step = RoundStep((most - least) / 6);
        (int low, int high) = ((int)Math.Floor((least / step) + 0.01), (int)Math.Ceiling(most / step));
        double X(double value) => Left + ((Math.Log10(value) - first) / (last - first) * (Right - Left));
        double Y(double value) => Bottom - (((value / step) - low) / (high - low) * (Bottom - Top));

        int height = LegendTop + (LegendRow * Curves.Count);
        var svg = new StringBuilder();
        void Add(FormattableString element) => svg.Append(Invariant(element)).Append('\n');
        void Text(double x, double y, string anchor, string text, string more = "") =>
            Add($"""<text x="{x:F1}" y="{y:F1}" text-anchor="{anchor}"{more}>{WebUtility.HtmlEncode(text)}</text>""");

        Add($"""<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {Width} {height}" width="{Width}" role="img" font-family="sans-serif" font-size="12">""");
        Add($"""<title>{WebUtility.HtmlEncode(Title)}</title><rect width="{Width}" height="{height}" fill="#fff"/>""");
        Text(Left, 20, "start", Title, " font-weight=\"bold\" font-size=\"14\"");
        Text((Left + Right) / 2, Bottom + 36, "middle", Across);
        Text(-(Top + Bottom) / 2, 16, "middle", Up, " transform=\"rotate(-90)\"");
        for (int tick = low; tick <= high; tick++)
        {
            Add($"""<path d="M{Left} {Y(tick * step):F1}H{Right}" stroke="{(tick == 0 ? "#888" : "#e3e3e3")}"/>""");
            Text(Left - 6, Y(tick * step) + 4, "end", Invariant($"{tick * step:0.###}"));
        }

        for (double tick = first; tick <= last; tick++)
        {
            Add($"""<path d="M{X(Math.Pow(10, tick)):F1} {Top}V{Bottom}" stroke="#e3e3e3"/>""");
            Text(X(Math.Pow(10, tick)), Bottom + 18, "middle", Invariant($"{Math.Pow(10, tick):#,0.###}"));
        }

        foreach ((int index, Curve curve) in Curves.Index())
        {
            int row = LegendTop + (LegendRow * index);
            string line = string.Concat(curve.Points.Select((point, at) => Invariant($"{(at == 0 ? 'M' : 'L')}{X(point.X):F1} {Y(point.Y):F1}")));
            string pen = $"fill=\"none\" stroke=\"{Colours[index % Colours.Length]}\" stroke-width=\"2\" stroke-dasharray=\"{Dashes[index % Dashes.Length]}\"";
            Add($"""<path d="{line}" {pen}/><path d="M{Left} {row - 4}h30" {pen}/>""");
            Text(Left + 38, row, "start", curve.Name);
        }

        return svg.Append("</svg>\n").ToString();
    }

    /// <summary>The least of 1, 2 and 5 times a power of ten that is at least this large.</summary>
    private static double RoundStep(double least)
    {
        double power = Math.Pow(10, Math.Floor(Math.Log10(least)));
        return power * Array.Find([1, 2, 5, 10], factor => factor * power >= least);
    }
}
