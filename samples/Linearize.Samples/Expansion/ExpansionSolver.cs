using Linearize.Samples.Graphs;

namespace Linearize.Samples.Expansion;

/// <summary>Branch and bound that puts each vertex inside or outside the set, the best connected ones first.</summary>
internal sealed class ExpansionSolver
{
    private const int MostVertices = 500;

    private readonly Graph _graph;
    private readonly BigInteger[] _weight;
    private readonly Effort _effort;
    private readonly int[][] _edgesOf;
    private readonly int[] _order;
    private readonly bool[] _inSet;
    private readonly BigInteger[] _toInside;
    private readonly BigInteger[] _toOutside;
    private (BigInteger Cut, int Size, bool[] InSet) _best;

    private ExpansionSolver(Graph graph, BigInteger[] weight, Effort effort)
    {
        (_graph, _weight, _effort, _edgesOf) = (graph, weight, effort, graph.Incidence());
        var degree = Array.ConvertAll(_edgesOf, edges => edges.Aggregate(BigInteger.Zero, (sum, edge) => sum + weight[edge]));
        _order = [.. Enumerable.Range(0, graph.Order).OrderByDescending(v => degree[v])];
        _inSet = new bool[graph.Order];
        _toInside = new BigInteger[graph.Order];
        _toOutside = new BigInteger[graph.Order];
        _best = (degree[_order[^1]], 1, [.. _inSet.Select((_, v) => v == _order[^1])]);
    }

    public static bool[] Solve(Graph graph, BigInteger[] weight, Effort effort)
    {
        Effort.Limit(graph.Order, MostVertices, "vertices");
        var solver = new ExpansionSolver(graph, weight, effort);
        solver.Search(0, 0, 0);
        return solver._best.InSet;
    }

    private void Search(int decided, int size, BigInteger cut)
    {
        if (!CanBeatBest(decided, size, cut))
        {
            return;
        }

        if (decided == _order.Length)
        {
            _best = (cut, size, [.. _inSet]);
            return;
        }

        var vertex = _order[decided];
        Pull(vertex, _toOutside, 1);
        Search(decided + 1, size, cut + _toInside[vertex]);
        Pull(vertex, _toOutside, -1);
        if (size < _order.Length / 2)
        {
            _inSet[vertex] = true;
            Pull(vertex, _toInside, 1);
            Search(decided + 1, size + 1, cut + _toOutside[vertex]);
            Pull(vertex, _toInside, -1);
            _inSet[vertex] = false;
        }
    }

    private void Pull(int vertex, BigInteger[] side, int sign)
    {
        foreach (var edge in _edgesOf[vertex])
        {
            side[_graph.Edges[edge].Other(vertex)] += sign * _weight[edge];
        }
    }

    /// <summary>
    /// A better set has cut·best.Size − size·best.Cut below zero. Without the edges among the undecided vertices,
    /// each of them adds to that on its own, and those that lower it most fill the room that is left.
    /// </summary>
    private bool CanBeatBest(int decided, int size, BigInteger cut)
    {
        _effort.Spend(8L * (_order.Length - decided + 1));
        var savings = new List<BigInteger>();
        foreach (var vertex in _order.AsSpan(decided))
        {
            cut += _toInside[vertex];
            var saving = _best.Cut + ((_toInside[vertex] - _toOutside[vertex]) * _best.Size);
            if (saving > 0)
            {
                savings.Add(saving);
            }
        }

        var saved = savings.OrderDescending().Take((_order.Length / 2) - size).Aggregate(BigInteger.Zero, BigInteger.Add);
        return !_best.Cut.IsZero && cut * _best.Size < (size * _best.Cut) + saved;
    }
}
