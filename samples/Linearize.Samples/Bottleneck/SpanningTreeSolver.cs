using Linearize.Samples.Graphs;

namespace Linearize.Samples.Bottleneck;

internal static class SpanningTreeSolver
{
    /// <summary>Prim's algorithm on a connected graph. A minimum spanning tree also has the shortest longest link.</summary>
    public static bool[] Solve(Graph graph, BigInteger[] length)
    {
        var linksOf = graph.Incidence();
        var kept = new bool[length.Length];
        var nearest = new int?[graph.Order];
        var outside = Enumerable.Range(1, graph.Order - 1).ToHashSet();
        for (var joined = 0; outside.Count > 0; outside.Remove(joined))
        {
            foreach (var link in linksOf[joined])
            {
                var other = graph.Edges[link].Other(joined);
                if (nearest[other] is not { } known || length[link] < length[known])
                {
                    nearest[other] = link;
                }
            }

            joined = outside.Where(v => nearest[v] is not null).MinBy(v => length[nearest[v]!.Value]);
            kept[nearest[joined]!.Value] = true;
        }

        return kept;
    }
}
