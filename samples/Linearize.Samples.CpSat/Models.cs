using System.Globalization;
using Google.OrTools.Sat;
using Linearize.Samples.Graphs;

namespace Linearize.Samples.CpSat;

/// <summary>What CP-SAT said, and what it chose if it found a solution.</summary>
internal sealed record Verdict(CpSolverStatus Status, bool[]? Chosen);

/// <summary>Ordinary CP-SAT models. They take <see cref="long"/>s and know nothing of where those came from.</summary>
internal sealed class Models(int seconds)
{
    public Verdict Knapsack(long[] value, long[] size, long capacity)
    {
        var model = new CpModel();
        var packed = NewFlags(model, value.Length);
        model.Add(LinearExpr.WeightedSum(packed, size) <= capacity);
        model.Maximize(LinearExpr.WeightedSum(packed, value));
        return Solve(model, packed);
    }

    public Verdict Clique(Graph graph, long[] weight)
    {
        var model = new CpModel();
        var chosen = NewFlags(model, graph.Order);
        foreach (var (vertex, edges) in graph.Incidence().Index())
        {
            var strangers = Enumerable.Range(0, vertex).Except(edges.Select(edge => graph.Edges[edge].Other(vertex)));
            model.AddBoolAnd(strangers.Select(other => chosen[other].Not())).OnlyEnforceIf(chosen[vertex]);
        }

        model.Maximize(LinearExpr.WeightedSum(chosen, weight));
        return Solve(model, chosen);
    }

    public Verdict Facility(long[] opening, long[][] service)
    {
        var model = new CpModel();
        var open = NewFlags(model, opening.Length);
        var cost = LinearExpr.NewBuilder().AddWeightedSum(open, opening);
        foreach (var costs in service)
        {
            var servedFrom = NewFlags(model, opening.Length);
            model.AddExactlyOne(servedFrom);
            foreach (var (serves, isOpen) in servedFrom.Zip(open))
            {
                model.AddImplication(serves, isOpen);
            }

            cost.AddWeightedSum(servedFrom, costs);
        }

        model.Minimize(cost);
        return Solve(model, open);
    }

    private static BoolVar[] NewFlags(CpModel model, int count) => [.. Enumerable.Range(0, count).Select(_ => model.NewBoolVar(""))];

    private Verdict Solve(CpModel model, BoolVar[] flags)
    {
        // One worker repeats its answer. By default CP-SAT may stop on a gap that it measures in doubles.
        using var solver = new CpSolver
        {
            StringParameters = string.Create(CultureInfo.InvariantCulture, $"max_time_in_seconds:{seconds} num_workers:1 linearization_level:2 absolute_gap_limit:0"),
        };
        var status = solver.Solve(model);
        return new(status, status is CpSolverStatus.Optimal or CpSolverStatus.Feasible ? Array.ConvertAll(flags, solver.BooleanValue) : null);
    }
}
