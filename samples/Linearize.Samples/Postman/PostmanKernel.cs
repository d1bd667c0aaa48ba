using Linearize.Samples.Graphs;

namespace Linearize.Samples.Postman;

/// <summary>
/// Lemma 5.9: an instance with the same optimum on at most three vertices for each required edge.
/// Required edges keep their lengths, and every other pair of vertices is joined at its distance.
/// </summary>
internal sealed class PostmanKernel
{
    private readonly int[] _vertices;
    private readonly Dictionary<int, ShortestPaths<Rational>> _pathsTo = [];

    public PostmanKernel(PostmanInstance original)
    {
        var (graph, edgesOf) = (original.Graph, original.Graph.Incidence());
        var required = graph.Edges[..original.Required];
        int[] ends = [.. required.SelectMany(edge => new[] { edge.From, edge.To }).Distinct()];

        // A shortest path may bypass a required edge. One of its inner vertices keeps that way open.
        var bypasses = required.SelectMany(edge => PathsTo(edge.To).From(edge.From).Vertices(graph).Except(ends).Take(1));
        _vertices = [.. ends.Union(bypasses)];

        var edges = required.Select(edge => new Edge(Array.IndexOf(ends, edge.From), Array.IndexOf(ends, edge.To))).ToList();
        var lengths = original.Lengths[..original.Required].ToList();
        var joined = edges.Concat(edges.Select(edge => new Edge(edge.To, edge.From))).ToHashSet();
        foreach (var (to, paths) in _vertices.Select(PathsTo).Index())
        {
            for (var from = 0; from < to; from++)
            {
                var distance = paths.DistanceTo(_vertices[from]);
                if (!joined.Contains(new Edge(from, to)) || HasShorterTwin(_vertices[from], _vertices[to], distance))
                {
                    edges.Add(new Edge(from, to));
                    lengths.Add(distance);
                }
            }
        }

        Instance = original with { Graph = new Graph([.. _vertices.Select(v => graph.Names[v])], [.. edges]), Lengths = [.. lengths] };

        // The lemma assumes a simple graph, but a file may list a plain road beside a required one.
        bool HasShorterTwin(int from, int to, Rational distance) =>
            edgesOf[from].Any(edge => edge >= original.Required && graph.Edges[edge].Other(from) == to && original.Lengths[edge] == distance);

        ShortestPaths<Rational> PathsTo(int vertex) =>
            _pathsTo.TryGetValue(vertex, out var known) ? known : _pathsTo[vertex] = new(graph, edgesOf, original.Lengths, vertex);
    }

    public PostmanInstance Instance { get; }

    /// <summary>The walk of the same length in the original graph.</summary>
    public Walk Expand(Walk walk)
    {
        int[] stops = [.. walk.Vertices(Instance.Graph).Select(v => _vertices[v])];
        var edges = walk.Edges.SelectMany((edge, i) => edge < Instance.Required ? [edge] : _pathsTo[stops[i + 1]].From(stops[i]).Edges);
        return new Walk(stops[0], [.. edges]);
    }
}
