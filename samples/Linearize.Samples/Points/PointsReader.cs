using System.Globalization;
using Linearize.Samples.Graphs;
using Linearize.Samples.Input;

namespace Linearize.Samples.Points;

/// <summary>A TSPLIB file, or sensor positions: an optional header, then <c>id x y</c> a line.</summary>
internal static class PointsReader
{
    public const string Formats = "A TSPLIB file, or 'id x y' lines";

    public static EdgeWeightedGraph Read(TextFile file) =>
        file.DataLines().Take(1).Any(line => line.Text.Contains(':')) ? TsplibReader.Read(file) : ReadPositions(file);

    private static EdgeWeightedGraph ReadPositions(TextFile file)
    {
        var lines = new Cursor(file, file.DataLines().Where(line => Split(line).Length > 0));
        var hasHeader = !Split(lines.Peek("the first position")).Any(cell => Rational.TryParse(cell.Text, CultureInfo.InvariantCulture, out _));
        var (columns, id, x, y) = Columns(hasHeader ? Split(lines.Next("the header")) : []);
        var points = new OrderedDictionary<string, Rational[]>();
        while (!lines.AtEnd || points.Count < 2)
        {
            var line = lines.Next("the second position");
            var cells = Split(line);
            if (cells.Length != columns)
            {
                throw line.Error($"expected {columns} columns, with an id, x and y, but found {line.Quoted}.");
            }

            if (!points.TryAdd(cells[id].Text, [Distances.Coordinate(cells[x]), Distances.Coordinate(cells[y])]))
            {
                throw line.Error($"two positions have the id {cells[id].Quoted}.");
            }

            if (points.Count > Distances.MostPoints)
            {
                throw line.Error($"there are more positions than the limit of {Distances.MostPoints}.");
            }
        }

        return Distances.Complete([.. points.Keys], (a, b) => Distances.Euclidean(points.GetAt(a).Value, points.GetAt(b).Value));
    }

    /// <summary>Where a header names x and y they may stand anywhere, and the first other column is the id.</summary>
    private static (int Count, int Id, int X, int Y) Columns(Token[] header)
    {
        var (x, y) = (Named("x"), Named("y"));
        return header.Length < 3 || x < 0 || y < 0 ? (3, 0, 1, 2) : (header.Length, Enumerable.Range(0, 3).Except([x, y]).First(), x, y);

        int Named(string axis) => Array.FindIndex(header, cell => cell.Fields('_', '-', ' ', '(').Any(word => word.Is(axis)));
    }

    /// <summary>A spreadsheet separates by semicolons or commas. In <c>1 2,5 3,5</c> the commas are not separators.</summary>
    private static Token[] Split(Token line)
    {
        line = line with { Text = line.Text.Replace("\"", "").TrimEnd(',', ';', ' ') };
        return line.Text.Contains(';') ? line.Fields(';')
            : line.Text.Contains(',') && line.Fields(',') is var cells && cells[0].Fields().Length <= 1 ? cells
            : line.Fields();
    }
}
