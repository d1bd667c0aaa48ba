using Linearize.Samples.CommandLine;
using Linearize.Samples.Graphs;
using Linearize.Samples.Postman;

namespace Linearize.Samples.Tests;

public class PostmanTests
{
    [Theory]
    [MemberData(nameof(Instances.Seeds), MemberType = typeof(Instances))]
    public void Pairs_of_walks_keep_their_order(int seed)
    {
        var random = new Instances(seed);
        var (graph, lengths) = (random.Graph(4, 5), random.Weights(5));
        Walk[] walks = [.. ClosedWalks(graph)];

        Assert.Equal(4 * 5, PostmanGoal.LongestWalkReducer.Alpha(lengths));
        var pairs = walks.SelectMany((one, i) => walks.Skip(i).Select(other => new[] { one, other }));
        Ranking.AssertKept(Sense.Minimum, pairs, pair => Longest(lengths, pair), Reduce, pair => Serves(pair, 3));

        Shrunk<Walk[]> Reduce(Rational? threshold)
        {
            var r = PostmanGoal.LongestWalkReducer.Reduce(lengths, threshold);
            var solved = PostmanSolver.Solve(graph, r.Length, 3, 2, Instances.Unlimited);
            Assert.InRange(solved.Length, 1, 2);
            Assert.All(solved, walk => AssertClosed(graph, walk));
            return new(pair => r.Evaluate(pair), r.Threshold, r.Report, solved);
        }
    }

    [Fact]
    public void The_kernel_keeps_the_optimum_and_its_walks_map_back()
    {
        var bypassed = 0;
        for (var seed = 0; seed < 300; seed++)
        {
            var random = new Instances(seed);
            var (required, vehicles) = (1 + random.Next(5), 1 + random.Next(3));
            var graph = random.Graph(12, 20);
            graph = graph with { Edges = [.. graph.Edges, graph.Edges[0]] };
            BigInteger[] lengths = [.. graph.Edges.Select((_, e) => random.Next(e < required ? 40 : 8))];

            var kernel = new PostmanKernel(new PostmanInstance(graph, [.. lengths], required, vehicles));
            var small = kernel.Instance;
            var walks = PostmanSolver.Solve(small.Graph, [.. small.Lengths.Select(length => length.Numerator)],
                required, vehicles, Instances.Unlimited);
            var expanded = Array.ConvertAll(walks, kernel.Expand);

            Assert.InRange(small.Graph.Order, 2, 3 * required);
            Assert.All(expanded, walk => AssertClosed(graph, walk));
            Assert.True(Serves(expanded, required));
            Assert.Equal(PostmanGoal.LongestWalk(small.Lengths, walks), Longest([.. lengths], expanded));
            Assert.Equal(
                Longest([.. lengths], PostmanSolver.Solve(graph, lengths, required, vehicles, Instances.Unlimited)),
                Longest([.. lengths], expanded));
            bypassed += small.Graph.Order
                - graph.Edges.Take(required).SelectMany(edge => new[] { edge.From, edge.To }).Distinct().Count();
        }

        Assert.True(bypassed > 100);
    }

    /// <summary>
    /// By Euler, edges taken up to twice form a closed walk if they are connected and all degrees are even. Their order
    /// is of no account.
    /// </summary>
    private static IEnumerable<Walk> ClosedWalks(Graph graph) =>
        from times in Every.Tuple(graph.Edges.Length, 3).Skip(1)
        let edges = times.SelectMany((count, e) => Enumerable.Repeat(e, count)).ToArray()
        let ends = edges.SelectMany(e => new[] { graph.Edges[e].From, graph.Edges[e].To })
        where ends.CountBy(v => v).All(degree => degree.Value % 2 == 0)
        where Every.Reached(edges.Select(e => graph.Edges[e]), ends.First()).SetEquals(ends)
        select new Walk(ends.First(), edges);

    private static Rational Longest(Rational[] lengths, Walk[] walks) =>
        walks.Max(walk => walk.Edges.Select(e => lengths[e]).Total());

    private static bool Serves(Walk[] walks, int required) =>
        !Enumerable.Range(0, required).Except(walks.SelectMany(walk => walk.Edges)).Any();

    private static void AssertClosed(Graph graph, Walk walk)
    {
        var at = walk.Start;
        foreach (var (from, to) in walk.Edges.Select(e => graph.Edges[e]))
        {
            Assert.True(at == from || at == to);
            at = from + to - at;
        }

        Assert.Equal(walk.Start, at);
    }
}
