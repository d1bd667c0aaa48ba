using Linearize.Samples.Graphs;

namespace Linearize.Samples.Postman;

/// <summary>A vertex to start from, and the edges to follow.</summary>
internal sealed record Walk(int Start, int[] Edges)
{
    public IEnumerable<int> Vertices(Graph graph)
    {
        var at = Start;
        yield return at;
        foreach (var edge in Edges)
        {
            yield return at = graph.Edges[edge].Other(at);
        }
    }
}
