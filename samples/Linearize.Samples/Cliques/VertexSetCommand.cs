using Linearize.Samples.CommandLine;
using Linearize.Samples.Graphs;
using static Linearize.Samples.Cliques.VertexSetGoal;

namespace Linearize.Samples.Cliques;

internal sealed class VertexSetCommand(string name, string description, Func<Graph, BigInteger[], Effort, bool[]> solve)
    : ProblemCommand(name, Sense.Maximum, description, "A DIMACS graph")
{
    public static VertexWeightedGraph BuiltIn { get; } = new(
        Graph.Numbered(7, [new(0, 1), new(0, 2), new(1, 2), new(1, 3), new(2, 3), new(2, 4), new(3, 4), new(4, 5), new(4, 6), new(5, 6)]),
        Exact.Numbers("2000000001000000003 1000000003000000001 1000000000000000002 2000000001000000004 2000000000 3000000000000000001 1000000002000000000"));

    public override string Story => "three priorities packed into one number";

    public static VertexSetCommand Clique() => new("clique", "The heaviest set of vertices that are all joined.", IndependentSetSolver.HeaviestClique);

    public static VertexSetCommand IndependentSet() =>
        new("independent-set", "The heaviest set of vertices of which no two are joined.", IndependentSetSolver.HeaviestIndependentSet);

    protected override ReducedInstance Reduce(Request request)
    {
        var (graph, weights) = request.Read(DimacsReader.Read, BuiltIn);
        var reduced = TotalReducer.Reduce(weights, request.Threshold, request.Options);
        var goal = new ReducedGoal("total weight", TotalReducer.Field, TotalReducer.AlphaFormula, TotalReducer.Alpha(weights), TotalReducer.Norm(weights), reduced.Report);
        return new(graph.Summary + (weights.All(weight => weight == 1) ? ", every weight 1" : ""), [goal], reduced.Threshold, effort =>
        {
            var chosen = solve(graph, reduced.Weight, effort);
            return new(Total(weights, chosen), reduced.Evaluate(chosen), graph.NamesOf(chosen));
        });
    }
}
