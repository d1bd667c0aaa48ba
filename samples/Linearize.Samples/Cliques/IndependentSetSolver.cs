using Linearize.Samples.Graphs;

namespace Linearize.Samples.Cliques;

/// <summary>
/// Decides one vertex after another, and keeps the heaviest choice for each set of vertices that are still allowed.
/// There are few such sets in dense graphs, and in sparse ones that are narrow, such as grids.
/// </summary>
internal static class IndependentSetSolver
{
    private const int MostVertices = 2000;
    private const int MostStates = 2_000_000;
    private const int StatesSampled = 256;

    public static bool[] HeaviestIndependentSet(Graph graph, BigInteger[] weight, Effort effort) =>
        Solve([.. Neighbours(graph).Select(neighbours => ~neighbours)], weight, effort);

    public static bool[] HeaviestClique(Graph graph, BigInteger[] weight, Effort effort) =>
        Solve(Neighbours(graph), weight, effort);

    private static BigInteger[] Neighbours(Graph graph)
    {
        Effort.Limit(graph.Order, MostVertices, "vertices");
        var neighbours = new BigInteger[graph.Order];
        foreach (var (from, to) in graph.Edges)
        {
            neighbours[from] |= BigInteger.One << to;
            neighbours[to] |= BigInteger.One << from;
        }

        return neighbours;
    }

    private static bool[] Solve(BigInteger[] compatible, BigInteger[] weight, Effort effort)
    {
        var undecided = Enumerable.Range(0, weight.Length).ToList();
        var states = new Dictionary<BigInteger, Choice> { [(BigInteger.One << weight.Length) - 1] = new(0, null) };
        while (undecided.Count > 0)
        {
            effort.Spend(states.Count * (20L + (weight.Length / 32)));
            Effort.Limit(states.Count, MostStates, "partial solutions");
            var vertex = LeastAllowed(undecided, states.Keys);
            undecided.Remove(vertex);
            var bit = BigInteger.One << vertex;
            foreach (var (allowed, choice) in states.Where(state => !(state.Key & bit).IsZero).ToList())
            {
                states.Remove(allowed);
                Keep(allowed ^ bit, choice);
                Keep((allowed ^ bit) & compatible[vertex], new(choice.Weight + weight[vertex], new Chain(vertex, choice.Vertices)));
            }
        }

        return Chain.ToFlags(states[0].Vertices, weight.Length);

        void Keep(BigInteger allowed, Choice choice)
        {
            if (!states.TryGetValue(allowed, out var rival) || choice.Weight > rival.Weight)
            {
                states[allowed] = choice;
            }
        }
    }

    /// <summary>Only the states that allow a vertex split on it, so the rarest one adds the fewest.</summary>
    private static int LeastAllowed(List<int> undecided, IReadOnlyCollection<BigInteger> states)
    {
        var stride = 1 + (states.Count / StatesSampled);
        var sample = states.Where((_, index) => index % stride == 0).Select(allowed => allowed.ToByteArray()).ToList();
        return undecided.MinBy(v => sample.Count(bytes => v / 8 < bytes.Length && ((bytes[v / 8] >> (v % 8)) & 1) == 1));
    }

    private readonly record struct Choice(BigInteger Weight, Chain? Vertices);
}
