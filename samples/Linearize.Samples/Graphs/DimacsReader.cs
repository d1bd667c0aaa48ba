using Linearize.Samples.Input;

namespace Linearize.Samples.Graphs;

/// <summary>DIMACS graphs: <c>p edge n m</c>, then <c>e u v</c> and <c>n v weight</c> lines in any order.</summary>
internal static class DimacsReader
{
    private const int MostVertices = 5_000_000;

    public static VertexWeightedGraph Read(TextFile file)
    {
        var lines = new Cursor(file, file.DataLines().Where(line => !line.Fields()[0].Is("c")));
        var header = lines.Next("the line 'p edge vertices edges'");
        if (!header.Fields()[0].Is("p"))
        {
            throw header.Error($"expected 'p edge vertices edges' but found {header.Quoted}.");
        }

        var counts = header.FieldsLike("p edge vertices edges");
        var order = counts[2].Integer("the number of vertices", 1, MostVertices);
        var size = counts[3].Integer("the number of edges", 0);
        var edges = new List<Edge>();
        var weights = new Dictionary<int, Rational>();
        while (!lines.AtEnd)
        {
            var line = lines.Next("its last line");
            switch (line.Fields()[0].Text)
            {
                case "e" or "E":
                    var ends = line.FieldsLike("e vertex vertex");
                    var (from, to) = (Vertex(ends[1]), Vertex(ends[2]));
                    edges.Add(from != to ? new Edge(Math.Min(from, to), Math.Max(from, to)) : throw line.Error("an edge joins a vertex to itself."));
                    break;
                case "n" or "N" or "v" or "V":
                    var fields = line.FieldsLike("n vertex weight");
                    if (!weights.TryAdd(Vertex(fields[1]), fields[2].Number("the weight")))
                    {
                        throw line.Error($"vertex {fields[1].Text} already has a weight.");
                    }

                    break;
                default:
                    throw line.Error($"expected a line that starts with 'e', 'n' or 'c' but found {line.Quoted}.");
            }
        }

        // Some files list each edge in both directions and count it once.
        Edge[] distinct = [.. edges.Distinct()];
        if (edges.Count != size && distinct.Length != size)
        {
            throw file.ErrorAtEnd($"the file has {edges.Count} edges, but line {header.Line} announces {size}.");
        }

        var unweighted = weights.Count == 0 && Path.GetExtension(file.Name).ToUpperInvariant() is not (".WCLQ" or ".MWVC");
        return new(Graph.Numbered(order, distinct), [.. Enumerable.Range(0, order).Select(Weight)]);

        int Vertex(Token token) => token.Integer("the vertex", 1, order) - 1;

        Rational Weight(int v) =>
            unweighted ? 1 : weights.TryGetValue(v, out var weight) ? weight : throw file.ErrorAtEnd($"the file ends without a weight for vertex {v + 1}.");
    }
}
