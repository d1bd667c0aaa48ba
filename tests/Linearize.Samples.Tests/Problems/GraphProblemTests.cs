using Linearize.Samples.Bottleneck;
using Linearize.Samples.Cliques;
using Linearize.Samples.CommandLine;
using Linearize.Samples.Expansion;
using Linearize.Samples.MinPower;
using Linearize.Samples.PowerCover;

namespace Linearize.Samples.Tests;

public class GraphProblemTests
{
    [Theory]
    [MemberData(nameof(Instances.Seeds), MemberType = typeof(Instances))]
    public void Cliques_and_independent_sets_keep_their_order(int seed)
    {
        var random = new Instances(seed);
        var (graph, weights) = (random.Graph(9, 10 + random.Next(20)), random.Weights(9));
        weights[0] = -weights[0];

        Assert.Equal(9, VertexSetGoal.TotalReducer.Alpha(weights));
        Check(Every.Clique(graph), small => IndependentSetSolver.HeaviestClique(graph, small, Instances.Unlimited));
        Check(Every.IndependentSet(graph), small =>
            IndependentSetSolver.HeaviestIndependentSet(graph, small, Instances.Unlimited));

        void Check(IEnumerable<bool[]> sets, Func<BigInteger[], bool[]> solve) =>
            Ranking.AssertKept(Sense.Maximum, sets, chosen => weights.Where((_, v) => chosen[v]).Total(), threshold =>
            {
                var r = VertexSetGoal.TotalReducer.Reduce(weights, threshold);
                return new(chosen => r.Evaluate(chosen), r.Threshold, r.Report, solve(r.Weight));
            });
    }

    [Theory]
    [MemberData(nameof(Instances.Seeds), MemberType = typeof(Instances))]
    public void Bottleneck_trees_keep_their_order(int seed)
    {
        var random = new Instances(seed);
        var (graph, lengths) = (random.Graph(5, 8), random.Weights(8));

        Assert.Equal(2, BottleneckGoal.LongestReducer.Norm(lengths));
        var subgraphs = Every.ConnectedSpanningSubgraph(graph);
        Ranking.AssertKept(Sense.Minimum, subgraphs, kept => lengths.Where((_, e) => kept[e]).Max(), threshold =>
        {
            var r = BottleneckGoal.LongestReducer.Reduce(lengths, threshold);
            return new(kept => r.Evaluate(kept), r.Threshold, r.Report, SpanningTreeSolver.Solve(graph, r.Length));
        });
    }

    [Theory]
    [MemberData(nameof(Instances.Seeds), MemberType = typeof(Instances))]
    public void Min_power_networks_keep_their_order(int seed)
    {
        var random = new Instances(seed);
        var (graph, costs) = (random.Graph(6, 10), random.Weights(10));
        var linksOf = graph.Incidence();

        Assert.Equal(2 * 6, MinPowerGoal.PowerReducer.Alpha(linksOf, costs));
        var subgraphs = Every.ConnectedSpanningSubgraph(graph);
        Ranking.AssertKept(Sense.Minimum, subgraphs, kept => MinPowerGoal.Power(linksOf, costs, kept), threshold =>
        {
            var r = MinPowerGoal.PowerReducer.Reduce(linksOf, costs, threshold);
            return new(kept => r.Evaluate(kept), r.Threshold, r.Report,
                MinPowerSolver.Solve(graph, r.Cost, Instances.Unlimited));
        });
    }

    [Theory]
    [MemberData(nameof(Instances.Seeds), MemberType = typeof(Instances))]
    public void Small_sets_keep_their_order_over_the_rationals(int seed)
    {
        var random = new Instances(seed);
        var (graph, weights) = (random.Graph(8, 11), random.Weights(11));
        var sets = Every.Subset(8).Where(inSet => inSet.Count(v => v) is >= 1 and <= 4);

        Assert.Equal(Field.Rationals, ExpansionGoal.LeavingReducer.Field);
        Assert.Equal(8 * 11, ExpansionGoal.LeavingReducer.Alpha(8, graph.Edges, weights));
        Assert.Equal(2 * 8 * 11, ExpansionGoal.LeavingReducer.Norm(8, graph.Edges, weights));
        Ranking.AssertKept(Sense.Minimum, sets, Expansion, threshold =>
        {
            var r = ExpansionGoal.LeavingReducer.Reduce(8, graph.Edges, weights, threshold);
            return new(r.Evaluate, r.Threshold, r.Report, ExpansionSolver.Solve(graph, r.Weight, Instances.Unlimited));
        });

        Rational Expansion(bool[] inSet) =>
            weights.Where((_, e) => inSet[graph.Edges[e].From] ^ inSet[graph.Edges[e].To]).Total()
            / inSet.Count(v => v);
    }

    [Theory]
    [MemberData(nameof(Instances.Seeds), MemberType = typeof(Instances))]
    public void Power_covers_keep_their_order_and_their_feasibility(int seed)
    {
        var random = new Instances(seed);
        var (graph, weights) = (random.Graph(4, 5), random.Weights(5));
        int[][] assignments = [.. Every.Tuple(4, 6).Select(choice => Array.ConvertAll(choice, edge => edge - 1))];

        Assert.Equal(4, PowerCoverGoal.PowerReducer.Alpha(4, weights));
        Ranking.AssertKept(Sense.Minimum, assignments, edgeOf => PowerCoverGoal.Power(4, weights, edgeOf), Reduce,
            edgeOf => Covers(weights, edgeOf));

        Shrunk<int[]> Reduce(Rational? threshold)
        {
            var r = PowerCoverGoal.PowerReducer.Reduce(4, weights, threshold);
            Assert.Equal(assignments.Select(edgeOf => Covers(weights, edgeOf)),
                assignments.Select(edgeOf => Covers(r.Weight, edgeOf)));
            return new(edgeOf => r.Evaluate(edgeOf), r.Threshold, r.Report,
                PowerCoverSolver.Solve(graph, r.Weight, Instances.Unlimited));
        }

        bool Covers<T>(T[] weight, int[] edgeOf)
            where T : INumber<T> =>
            graph.Edges.Index().All(edge => new[] { edge.Item.From, edge.Item.To }.Any(v =>
                (edgeOf[v] < 0 ? T.Zero : weight[edgeOf[v]]) >= weight[edge.Index]));
    }
}
