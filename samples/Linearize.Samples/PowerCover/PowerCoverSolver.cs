using Linearize.Samples.Graphs;

namespace Linearize.Samples.PowerCover;

/// <summary>
/// One end of the heaviest uncovered edge gets exactly its weight as power, and so covers all its other edges too.
/// The search tries both ends, splits what is left into connected parts, and remembers each part's answer.
/// </summary>
internal sealed class PowerCoverSolver(Graph graph, BigInteger[] weight, Effort effort)
{
    private const int MostVertices = 500;

    private readonly Dictionary<BigInteger, (BigInteger Power, int Vertex)> _known = [];

    /// <summary>For each vertex, the edge whose weight is its power, or -1 for no power.</summary>
    public static int[] Solve(Graph graph, BigInteger[] weight, Effort effort)
    {
        Effort.Limit(graph.Order, MostVertices, "vertices");
        var solver = new PowerCoverSolver(graph, weight, effort);
        int[] edgeOf = [.. graph.Names.Select(_ => -1)];
        var parts = new Stack<int[]>(solver.Parts([.. Enumerable.Range(0, weight.Length).OrderByDescending(edge => weight[edge])], without: -1));
        while (parts.TryPop(out var part))
        {
            var vertex = solver.Best(part).Vertex;
            edgeOf[vertex] = part[0];
            solver.Parts(part, vertex).ForEach(parts.Push);
        }

        return edgeOf;
    }

    /// <summary>The least power that covers a connected part, and the end of its first, heaviest, edge that pays.</summary>
    private (BigInteger Power, int Vertex) Best(int[] part)
    {
        // A part holds every edge between its vertices, so they identify it.
        var bits = new byte[(graph.Order / 8) + 1];
        foreach (var (from, to) in part.Select(edge => graph.Edges[edge]))
        {
            bits[from / 8] |= (byte)(1 << (from % 8));
            bits[to / 8] |= (byte)(1 << (to % 8));
        }

        var key = new BigInteger(bits);
        if (!_known.TryGetValue(key, out var best))
        {
            var (from, to) = graph.Edges[part[0]];
            _known[key] = best = new[] { from, to }.Min(end => (Parts(part, end).Aggregate(weight[part[0]], (sum, rest) => sum + Best(rest).Power), end));
        }

        return best;
    }

    private List<int[]> Parts(int[] edges, int without)
    {
        effort.Spend(20 + (2L * edges.Length));
        var left = Array.FindAll(edges, edge => graph.Edges[edge].From != without && graph.Edges[edge].To != without);
        int[] partOf = [.. Enumerable.Range(0, graph.Order)];
        foreach (var (from, to) in left.Select(edge => graph.Edges[edge]))
        {
            if (partOf[from] != partOf[to])
            {
                partOf.AsSpan().Replace(partOf[from], partOf[to]);
            }
        }

        return [.. left.GroupBy(edge => partOf[graph.Edges[edge].From]).Select(part => part.ToArray())];
    }
}
