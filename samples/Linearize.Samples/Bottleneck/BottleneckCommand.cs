using Linearize.Samples.CommandLine;
using Linearize.Samples.Graphs;
using Linearize.Samples.Points;
using static Linearize.Samples.Bottleneck.BottleneckGoal;

namespace Linearize.Samples.Bottleneck;

internal sealed class BottleneckCommand()
    : ProblemCommand("bottleneck", Sense.Minimum, "The spanning tree whose longest link is shortest.", PointsReader.Formats)
{
    private static readonly EdgeWeightedGraph BuiltIn = Distances.InThePlane("0 0", "4 1", "9 0", "12 5", "8 8", "3 7", "1 12", "15 13", "20 4", "22 11");

    public override string Story => "unrounded distances";

    protected override ReducedInstance Reduce(Request request)
    {
        var (graph, lengths) = request.Read(PointsReader.Read, BuiltIn);
        var reduced = LongestReducer.Reduce(lengths, request.Threshold, request.Options);
        var goal = new ReducedGoal("longest link", LongestReducer.Field, LongestReducer.AlphaFormula, LongestReducer.Alpha(lengths), LongestReducer.Norm(lengths), reduced.Report);
        return new(graph.Summary, [goal], reduced.Threshold, _ =>
        {
            var kept = SpanningTreeSolver.Solve(graph, reduced.Length);
            return new(Longest(lengths, kept), reduced.Evaluate(kept), graph.EdgeNamesOf(kept));
        });
    }
}
