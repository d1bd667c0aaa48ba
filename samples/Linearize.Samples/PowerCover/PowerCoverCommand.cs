using Linearize.Samples.CommandLine;
using Linearize.Samples.Graphs;
using static Linearize.Samples.PowerCover.PowerCoverGoal;

namespace Linearize.Samples.PowerCover;

internal sealed class PowerCoverCommand()
    : ProblemCommand("power-cover", Sense.Minimum, "The least total power such that each edge has an end at least as strong as its weight.", "A GML graph")
{
    private static readonly EdgeWeightedGraph BuiltIn = EdgeWeightedGraph.Of(
        ("gate", "hall", "1.99526231496888"), ("hall", "lab", "5.01187233627272"), ("hall", "yard", "3.16227766016838"),
        ("lab", "store", "1.25892541179417"), ("yard", "store", "7.94328234724282"), ("gate", "yard", "2.51188643150958"));

    public override string Story => "milliwatts converted from decibels";

    protected override ReducedInstance Reduce(Request request)
    {
        var (graph, weights) = request.Read(GmlReader.Read, BuiltIn);
        var reduced = PowerReducer.Reduce(graph.Order, weights, request.Threshold, request.Options);
        var (alpha, norm) = (PowerReducer.Alpha(graph.Order, weights), PowerReducer.Norm(graph.Order, weights));
        return new(graph.Summary, [new("total power", PowerReducer.Field, PowerReducer.AlphaFormula, alpha, norm, reduced.Report)], reduced.Threshold, effort =>
        {
            var edgeOf = PowerCoverSolver.Solve(graph, reduced.Weight, effort);
            var powers = graph.Names.Zip(edgeOf).Where(vertex => vertex.Second >= 0).Select(vertex => $"{vertex.First}: {weights[vertex.Second].ToDecimalString()}");
            return new(Power(graph.Order, weights, edgeOf), reduced.Evaluate(edgeOf), powers);
        });
    }
}
