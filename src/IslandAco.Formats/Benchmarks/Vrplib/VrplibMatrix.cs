using static System.FormattableString;

namespace IslandAco.Formats.Benchmarks.Vrplib;

/// <summary>Reads an <c>EDGE_WEIGHT_SECTION</c> in any of TSPLIB's layouts (Reinelt, 1991).</summary>
internal static class VrplibMatrix
{
    // A triangle read by columns is the opposite triangle read by rows.
    private static readonly Dictionary<string, (bool Upper, bool Diagonal)> Triangles = new()
    {
        ["UPPER_ROW"] = (true, false),
        ["LOWER_ROW"] = (false, false),
        ["UPPER_DIAG_ROW"] = (true, true),
        ["LOWER_DIAG_ROW"] = (false, true),
        ["UPPER_COL"] = (false, false),
        ["LOWER_COL"] = (true, false),
        ["UPPER_DIAG_COL"] = (false, true),
        ["LOWER_DIAG_COL"] = (true, true),
    };

    public static TravelMatrix Read(VrplibDocument document)
    {
        VrplibSection section = document.Section("EDGE_WEIGHT_SECTION") ?? throw document.Missing("EDGE_WEIGHT_SECTION");
        int size = document.Dimension;
        if (size > InputLimits.MatrixSize)
        {
            throw InputLimits.Exceeded(section.Header.Place, InputLimits.MatrixSize, "places in a matrix");
        }

        string layout = document.Word("EDGE_WEIGHT_FORMAT") ?? "FULL_MATRIX";
        bool isTriangle = Triangles.TryGetValue(layout, out (bool Upper, bool Diagonal) triangle);
        if (!isTriangle && layout != "FULL_MATRIX")
        {
            throw document.Unsupported("EDGE_WEIGHT_FORMAT", ["FULL_MATRIX", .. Triangles.Keys]);
        }

        var cells = new MatrixCells();
        section.Lines.ForEach(cells.Add);
        int expected = isTriangle ? size * (size + (triangle.Diagonal ? 1 : -1)) / 2 : size * size;
        if (cells.Count != expected)
        {
            throw section.Header.Error("wrong-matrix-size", Invariant($"a {layout} of {size} nodes has {expected} cells, but this has {cells.Count}"));
        }

        return TravelMatrix.Adopt(size, isTriangle ? Mirror(cells.ToArray(), size, triangle.Upper, triangle.Diagonal) : cells.ToArray());
    }

    private static double[] Mirror(double[] triangle, int size, bool upper, bool diagonal)
    {
        double[] cells = new double[size * size];
        int gap = diagonal ? 0 : 1;
        int next = 0;
        for (int row = 0; row < size; row++)
        {
            (int first, int last) = upper ? (row + gap, size - 1) : (0, row - gap);
            for (int column = first; column <= last; column++)
            {
                cells[(row * size) + column] = cells[(column * size) + row] = triangle[next++];
            }
        }

        return cells;
    }
}
