using Linearize.Samples.Graphs;

namespace Linearize.Samples.Tests;

/// <summary>Brute force.</summary>
internal static class Every
{
    /// <summary>All arrays of this length with entries below <paramref name="choices"/>, all zeros first.</summary>
    public static IEnumerable<int[]> Tuple(int length, int choices) =>
        length == 0 ? [[]] : Tuple(length - 1, choices)
            .SelectMany(start => Enumerable.Range(0, choices).Select(last => (int[])[.. start, last]));

    /// <summary>The empty set comes first.</summary>
    public static IEnumerable<bool[]> Subset(int count) =>
        Tuple(count, 2).Select(bits => Array.ConvertAll(bits, bit => bit == 1));

    public static IEnumerable<int[]> Order(int count) =>
        count == 0 ? [[]] : Order(count - 1).SelectMany(rest =>
            Enumerable.Range(0, count).Select(at => (int[])[.. rest[..at], count - 1, .. rest[at..]]));

    public static IEnumerable<bool[]> Clique(Graph graph) => Subset(graph.Order).Where(chosen =>
        chosen.Count(v => v) is var size
            && graph.Edges.Count(edge => chosen[edge.From] && chosen[edge.To]) == size * (size - 1) / 2);

    public static IEnumerable<bool[]> IndependentSet(Graph graph) =>
        Subset(graph.Order).Where(chosen => !graph.Edges.Any(edge => chosen[edge.From] && chosen[edge.To]));

    public static IEnumerable<bool[]> ConnectedSpanningSubgraph(Graph graph) =>
        Subset(graph.Edges.Length).Where(kept => Reached(graph.Edges.Where((_, e) => kept[e]), 0).Count == graph.Order);

    public static HashSet<int> Reached(IEnumerable<Edge> edges, int start)
    {
        HashSet<int> reached = [start];
        while (edges.Where(edge => reached.Contains(edge.From) != reached.Contains(edge.To))
            .ToArray() is [var (from, to), ..])
        {
            reached.UnionWith([from, to]);
        }

        return reached;
    }
}
