using Linearize.Samples.Expansion;
using Linearize.Samples.Graphs;
using Linearize.Samples.Knapsack;
using Linearize.Samples.MinPower;
using Linearize.Samples.PowerCover;

namespace Linearize.Samples.Tests;

/// <summary>The solvers that prune, on many more instances than the ranking tests can afford.</summary>
public class SolverTests
{
    [Fact]
    public void Knapsack_agrees_with_every_subset() => ForManyGraphs((_, value, random) =>
    {
        var size = Array.ConvertAll(value, _ => random.Next(12));
        var capacity = random.Next(40);
        var packed = KnapsackSolver.Solve([.. value], [.. size], capacity, Instances.Unlimited);

        Assert.InRange(Sum(size, packed), 0, capacity);
        Assert.Equal(Every.Subset(value.Length).Where(set => Sum(size, set) <= capacity).Max(set => Sum(value, set)),
            Sum(value, packed));
    });

    [Fact]
    public void Min_power_agrees_with_every_spanning_tree() => ForManyGraphs((graph, cost, _) =>
    {
        var linksOf = graph.Incidence();
        var trees = Every.Subset(cost.Length).Where(kept => kept.Count(e => e) == graph.Order - 1 && Connects(kept));
        var solved = MinPowerSolver.Solve(graph, [.. cost], Instances.Unlimited);

        Assert.True(Connects(solved));
        Assert.Equal(trees.Min(Power), Power(solved));

        bool Connects(bool[] kept) => Every.Reached(graph.Edges.Where((_, e) => kept[e]), 0).Count == graph.Order;

        int Power(bool[] kept) => linksOf.Sum(links => links.Where(e => kept[e]).Max(e => cost[e]));
    });

    [Fact]
    public void Expansion_agrees_with_every_small_set() => ForManyGraphs((graph, weight, _) =>
    {
        var sets = Every.Subset(graph.Order).Skip(1).Where(inSet => inSet.Count(v => v) <= graph.Order / 2);

        Assert.Equal(sets.Min(Expansion), Expansion(ExpansionSolver.Solve(graph, [.. weight], Instances.Unlimited)));

        Rational Expansion(bool[] inSet) =>
            new(Sum(weight, Array.ConvertAll(graph.Edges, edge => inSet[edge.From] != inSet[edge.To])),
                inSet.Count(v => v));
    });

    [Fact]
    public void Power_cover_agrees_with_every_choice_of_a_paying_end() => ForManyGraphs((graph, weight, _) =>
    {
        var edgesOf = graph.Incidence();
        var least = Every.Subset(weight.Length).Min(fromPays =>
            edgesOf.Select((edges, v) => edges.Max(e => fromPays[e] == (graph.Edges[e].From == v) ? weight[e] : 0))
                .Sum());
        var power = Array.ConvertAll(PowerCoverSolver.Solve(graph, [.. weight], Instances.Unlimited), edge =>
            edge < 0 ? 0 : weight[edge]);

        Assert.All(graph.Edges, (edge, e) => Assert.True(Math.Max(power[edge.From], power[edge.To]) >= weight[e]));
        Assert.Equal(least, power.Sum());
    });

    [Fact]
    public void A_solver_stops_when_its_steps_are_spent() =>
        Assert.Throws<TooLargeException>(() =>
            MinPowerSolver.Solve(new Instances(0).Graph(8, 20), [.. Enumerable.Range(1, 20)], new Effort(100)));

    private static void ForManyGraphs(Action<Graph, int[], Instances> check)
    {
        for (var seed = 0; seed < 100; seed++)
        {
            var random = new Instances(seed);
            var graph = random.Graph(6 + random.Next(4), 11);
            check(graph, Array.ConvertAll(graph.Edges, _ => random.Next(seed % 2 == 0 ? 5 : 50)), random);
        }
    }

    private static int Sum(int[] weights, bool[] chosen) => weights.Where((_, i) => chosen[i]).Sum();
}
