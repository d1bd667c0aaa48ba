using Linearize.Samples.Graphs;

namespace Linearize.Samples.Postman;

/// <summary>Dijkstra's algorithm from one vertex, in exact arithmetic.</summary>
internal sealed class ShortestPaths<T>
    where T : struct, INumber<T>
{
    private readonly Graph _graph;
    private readonly T?[] _distance;
    private readonly int?[] _lastEdge;

    public ShortestPaths(Graph graph, int[][] edgesOf, T[] length, int source)
    {
        (_graph, _distance, _lastEdge) = (graph, new T?[graph.Order], new int?[graph.Order]);
        _distance[source] = T.Zero;
        var queue = new PriorityQueue<int, T>([(source, T.Zero)]);
        while (queue.TryDequeue(out var vertex, out var distance))
        {
            foreach (var edge in distance == _distance[vertex]!.Value ? edgesOf[vertex] : [])
            {
                var (next, further) = (graph.Edges[edge].Other(vertex), distance + length[edge]);
                if (_distance[next] is not { } known || further < known)
                {
                    (_distance[next], _lastEdge[next]) = (further, edge);
                    queue.Enqueue(next, further);
                }
            }
        }
    }

    public bool Reaches(int vertex) => _distance[vertex] is not null;

    public T DistanceTo(int vertex) => _distance[vertex]!.Value;

    /// <summary>A shortest walk from the vertex back to the source.</summary>
    public Walk From(int vertex)
    {
        var edges = new List<int>();
        for (var at = vertex; _lastEdge[at] is { } edge; at = _graph.Edges[edge].Other(at))
        {
            edges.Add(edge);
        }

        return new Walk(vertex, [.. edges]);
    }
}
