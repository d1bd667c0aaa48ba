using Linearize.Samples.CommandLine;
using Linearize.Samples.Graphs;
using static Linearize.Samples.Expansion.ExpansionGoal;

namespace Linearize.Samples.Expansion;

internal sealed class ExpansionCommand()
    : ProblemCommand("expansion", Sense.Minimum, "At most half of the vertices, with the least weight leaving them per member.", "A GML graph")
{
    private static readonly EdgeWeightedGraph BuiltIn = EdgeWeightedGraph.Of(
        ("a", "b", "1e24"), ("b", "c", "1e24"), ("a", "c", "7"), ("c", "d", "3"), ("b", "e", "2"), ("d", "e", "1e24"), ("e", "f", "9"), ("f", "g", "4"), ("d", "g", "1e24"));

    public override string Story => "1e24 for links that must not be cut";

    protected override ReducedInstance Reduce(Request request)
    {
        var (graph, weights) = request.Read(GmlReader.Read, BuiltIn);
        var (order, edges) = (graph.Order, graph.Edges);
        var reduced = LeavingReducer.Reduce(order, edges, weights, request.Threshold, request.Options);
        var (alpha, norm) = (LeavingReducer.Alpha(order, edges, weights), LeavingReducer.Norm(order, edges, weights));
        return new(graph.Summary, [new("expansion", LeavingReducer.Field, LeavingReducer.AlphaFormula, alpha, norm, reduced.Report)], reduced.Threshold, effort =>
        {
            var inSet = ExpansionSolver.Solve(graph, reduced.Weight, effort);
            return new(Leaving(order, edges, weights, inSet), reduced.Evaluate(inSet), graph.NamesOf(inSet));
        });
    }
}
