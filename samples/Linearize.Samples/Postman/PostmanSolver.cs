using Linearize.Samples.Graphs;

namespace Linearize.Samples.Postman;

/// <summary>
/// Finds the shortest closed walk for every set of required edges (Held and Karp), and then the best way to
/// split all of them among the vehicles. Arc 2e is required edge e forwards, and arc 2e + 1 is the same backwards.
/// </summary>
internal sealed class PostmanSolver
{
    private const int MostRequired = 17;

    private readonly int[] _tail;
    private readonly BigInteger[] _length;
    private readonly ShortestPaths<BigInteger>[] _pathsToTail;

    /// <summary>For a set and a last arc, the shortest walk that begins with the set's lowest edge and serves them all.</summary>
    private readonly (BigInteger Length, int Previous)[,] _open;
    private readonly (BigInteger Length, int Last)[] _closed;

    private PostmanSolver(Graph graph, BigInteger[] length, int required)
    {
        // Ties go to the walk with fewer edges, which uses none more than twice even where lengths are zero.
        _length = Array.ConvertAll(length, value => (value * ((2 * length.Length) + 1)) + 1);
        _tail = [.. graph.Edges.Take(required).SelectMany(edge => new[] { edge.From, edge.To })];
        var edgesOf = graph.Incidence();
        _pathsToTail = Array.ConvertAll(_tail, vertex => new ShortestPaths<BigInteger>(graph, edgesOf, _length, vertex));
        _open = new (BigInteger, int)[1 << required, _tail.Length];
        _closed = new (BigInteger, int)[1 << required];
    }

    /// <summary>At most one closed walk for each vehicle. The first <paramref name="required"/> edges must be served.</summary>
    public static Walk[] Solve(Graph graph, BigInteger[] length, int required, int vehicles, Effort effort)
    {
        Effort.Limit(required, MostRequired, "required edges");
        var solver = new PostmanSolver(graph, length, required);
        for (var set = 1; set < 1 << required; set++)
        {
            effort.Spend(2L * required * required);
            solver.Route(set);
        }

        return [.. solver.Split(Math.Min(vehicles, required), effort).Select(solver.ToWalk)];
    }

    private static int FirstArc(int set) => 2 * BitOperations.TrailingZeroCount(set);

    private int[] LastArcs(int set) => BitOperations.IsPow2(set)
        ? [FirstArc(set)]
        : [.. Enumerable.Range(0, _tail.Length).Skip(FirstArc(set) + 2).Where(arc => ((set >> (arc / 2)) & 1) == 1)];

    private void Route(int set)
    {
        var arcs = LastArcs(set);
        foreach (var arc in arcs)
        {
            var rest = set ^ (1 << (arc / 2));
            var (before, previous) = rest == 0 ? (BigInteger.Zero, -1) : BestWayTo(arc, rest);
            _open[set, arc] = (before + _length[arc / 2], previous);
        }

        _closed[set] = BestWayTo(FirstArc(set), set);
    }

    private (BigInteger Length, int Last) BestWayTo(int arc, int served) =>
        LastArcs(served).Min(last => (_open[served, last].Length + _pathsToTail[arc].DistanceTo(_tail[last ^ 1]), last));

    private List<int> Split(int vehicles, Effort effort)
    {
        // best[v][set]: the longest walk when v + 1 vehicles serve the set, and the share of the one that takes its lowest edge.
        List<(BigInteger Longest, int Share)[]> best = [[.. _closed.Select((walk, set) => (walk.Length, set))]];
        while (best.Count < vehicles)
        {
            var fewer = best[^1];
            best.Add([.. _closed.Select((_, set) => BestShare(set, fewer, effort))]);
        }

        var shares = new List<int>();
        for (var left = _closed.Length - 1; left != 0; left ^= shares[^1])
        {
            shares.Add(best[^(shares.Count + 1)][left].Share);
        }

        return shares;
    }

    private (BigInteger Longest, int Share) BestShare(int set, (BigInteger Longest, int Share)[] fewer, Effort effort)
    {
        effort.Spend(1L << BitOperations.PopCount((uint)set) >> 1);
        var (best, others) = ((Longest: _closed[set].Length, Share: set), set & (set - 1));
        for (var left = others; left != 0; left = (left - 1) & others)
        {
            if (_closed[set ^ left].Length < best.Longest && fewer[left].Longest < best.Longest)
            {
                best = (BigInteger.Max(_closed[set ^ left].Length, fewer[left].Longest), set ^ left);
            }
        }

        return best;
    }

    private Walk ToWalk(int set)
    {
        var (first, edges) = (FirstArc(set), new List<int>());
        for (var (arc, next) = (_closed[set].Last, first); set != 0;)
        {
            edges.InsertRange(0, [arc / 2, .. _pathsToTail[next].From(_tail[arc ^ 1]).Edges]);
            (arc, next, set) = (_open[set, arc].Previous, arc, set ^ (1 << (arc / 2)));
        }

        return new Walk(_tail[first], [.. edges]);
    }
}
