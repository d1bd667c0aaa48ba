using Linearize.Samples.Graphs;
using Linearize.Samples.Input;

namespace Linearize.Samples.Points;

/// <summary>Symmetric TSPLIB files, as a complete graph. Computed distances are not rounded.</summary>
internal static class TsplibReader
{
    public static EdgeWeightedGraph Read(TextFile file)
    {
        var lines = file.Lines();
        var header = new Dictionary<string, Token>();
        Func<int, int, Rational>? distance = null;
        while (distance is null || !lines.AtEnd)
        {
            var line = lines.Next("its coordinates or distances");
            var (key, value) = line.KeyAndValue();
            if (key == "EOF")
            {
                lines.ExpectEnd("EOF");
            }
            else if (key.EndsWith("_SECTION", StringComparison.Ordinal))
            {
                var body = new Cursor(file, ReadSection(lines));
                var isExplicit = Keyword("EDGE_WEIGHT_TYPE", line).Is("EXPLICIT");
                if (key == (isExplicit ? "EDGE_WEIGHT_SECTION" : "NODE_COORD_SECTION"))
                {
                    distance = isExplicit
                        ? ReadMatrix(file, body, Dimension(line), Keyword("EDGE_WEIGHT_FORMAT", line))
                        : ReadCoordinates(body, Dimension(line), Keyword("EDGE_WEIGHT_TYPE", line));
                }
            }
            else if (!line.Text.Contains(':'))
            {
                throw line.Error($"expected 'KEYWORD : value' or a section but found {line.Quoted}.");
            }
            else if (!header.TryAdd(key, value) && key != "COMMENT")
            {
                throw line.Error($"{key} is given twice.");
            }
        }

        return Distances.Complete(Graph.Numbered(Dimension(file.AllLines[^1]), []).Names, distance);

        Token Keyword(string key, Token at) => header.TryGetValue(key, out var value) ? value : throw at.Error($"{key} must be given before this line.");

        int Dimension(Token at) => Keyword("DIMENSION", at).Integer("DIMENSION", 2, Distances.MostPoints);
    }

    private static IEnumerable<Token> ReadSection(Cursor lines)
    {
        while (!lines.AtEnd && !char.IsLetter(lines.Peek("the next line").Text[0]))
        {
            yield return lines.Next("the next line");
        }
    }

    private static Func<int, int, Rational> ReadCoordinates(Cursor lines, int count, Token type)
    {
        Func<Rational[], Rational[], Rational> distance = type.Text.ToUpperInvariant() switch
        {
            "EUC_2D" or "EUC_3D" or "CEIL_2D" => Distances.Euclidean,
            "ATT" => Distances.PseudoEuclidean,
            "GEO" => Distances.Geographic,
            _ => throw type.Error($"EDGE_WEIGHT_TYPE is {type.Quoted}, but must be EUC_2D, EUC_3D, CEIL_2D, ATT, GEO or EXPLICIT."),
        };
        var points = new Rational[count][];
        for (var i = 1; i <= count; i++)
        {
            var fields = lines.Next($"point {i} of {count}").FieldsLike(type.Is("EUC_3D") ? "id x y z" : "id x y");
            var id = fields[0].Integer("the point's id", 1, count);
            points[id - 1] = points[id - 1] is null ? [.. fields[1..].Select(Distances.Coordinate)] : throw fields[0].Error($"point {id} is given twice.");
        }

        lines.ExpectEnd($"the {count} points");
        return (a, b) => distance(points[a], points[b]);
    }

    private static Func<int, int, Rational> ReadMatrix(TextFile file, Cursor lines, int count, Token format)
    {
        // In a symmetric matrix, the upper triangle by columns is the lower one by rows.
        Func<int, int, bool> isListed = format.Text.ToUpperInvariant() switch
        {
            "FULL_MATRIX" => (_, _) => true,
            "UPPER_ROW" or "LOWER_COL" => (row, column) => column > row,
            "LOWER_ROW" or "UPPER_COL" => (row, column) => column < row,
            "UPPER_DIAG_ROW" or "LOWER_DIAG_COL" => (row, column) => column >= row,
            "LOWER_DIAG_ROW" or "UPPER_DIAG_COL" => (row, column) => column <= row,
            _ => throw format.Error($"EDGE_WEIGHT_FORMAT is {format.Quoted}, which is not a TSPLIB matrix format."),
        };
        var words = new Cursor(file, ReadSection(lines).SelectMany(line => line.Fields()));
        var matrix = new Rational[count, count];
        for (var row = 0; row < count; row++)
        {
            foreach (var column in Enumerable.Range(0, count).Where(column => isListed(row, column)))
            {
                var what = $"the distance from {row + 1} to {column + 1}";
                var token = words.Next(what);
                var value = token.NonNegative(what);
                if (column < row && isListed(column, row) && value != matrix[column, row])
                {
                    throw token.Error($"{what} differs from the distance back.");
                }

                matrix[row, column] = matrix[column, row] = value;
            }
        }

        words.ExpectEnd($"the distances between {count} points");
        return (a, b) => matrix[a, b];
    }
}
