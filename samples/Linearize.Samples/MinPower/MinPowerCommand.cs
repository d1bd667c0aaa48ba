using System.CommandLine;
using Linearize.Samples.CommandLine;
using Linearize.Samples.Graphs;
using Linearize.Samples.Points;
using static Linearize.Samples.MinPower.MinPowerGoal;

namespace Linearize.Samples.MinPower;

internal sealed class MinPowerCommand : ProblemCommand
{
    private static readonly EdgeWeightedGraph Figure2 =
        EdgeWeightedGraph.Of(("u", "v", "3"), ("u", "x", "8"), ("u", "y", "7"), ("v", "x", "1"), ("v", "y", "2"), ("x", "y", "10"));

    private static readonly EdgeWeightedGraph Sensors = Distances.InThePlane("0 0", "5 2", "9 1", "7 8", "1 6");

    private readonly Option<bool> _sensors = new("--sensors") { Description = "Without a file, take five sensors at unrounded distances in place of the paper's Figure 2." };

    public MinPowerCommand()
        : base("min-power", Sense.Minimum, "Connect all sensors, where each pays for its longest link.", PointsReader.Formats) => Add(_sensors);

    public override string Story => "the paper's Figure 2, small already";

    protected override ReducedInstance Reduce(Request request)
    {
        var (graph, costs) = request.Read(PointsReader.Read, request.Flags.GetValue(_sensors) ? Sensors : Figure2);
        var linksOf = graph.Incidence();
        var reduced = PowerReducer.Reduce(linksOf, costs, request.Threshold, request.Options);
        var goal = new ReducedGoal("total power", PowerReducer.Field, PowerReducer.AlphaFormula, PowerReducer.Alpha(linksOf, costs), PowerReducer.Norm(linksOf, costs), reduced.Report);
        return new(graph.Summary, [goal], reduced.Threshold, effort =>
        {
            var kept = MinPowerSolver.Solve(graph, reduced.Cost, effort);
            return new(Power(linksOf, costs, kept), reduced.Evaluate(kept), graph.EdgeNamesOf(kept));
        });
    }
}
