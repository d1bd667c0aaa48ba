using Linearize.Samples.CommandLine;
using Linearize.Samples.Facility;

namespace Linearize.Samples.Tests;

public class FacilityTests
{
    [Theory]
    [MemberData(nameof(Instances.Seeds), MemberType = typeof(Instances))]
    public void Sets_of_sites_keep_their_order(int seed)
    {
        var random = new Instances(seed);
        var (opening, service) = (random.Weights(4), random.Weights(3, 4));

        Assert.Equal((2 * 3) + 4, FacilityGoals.CostReducer.Alpha(opening, service));
        Ranking.AssertKept(Sense.Minimum, Every.Subset(4).Skip(1), open => Cost(opening, service, open), threshold =>
        {
            var r = FacilityGoals.CostReducer.Reduce(opening, service, threshold);
            return new(open => r.Evaluate(open), r.Threshold, r.Report,
                FacilitySolver.Solve(r.Opening, r.Service, Instances.Unlimited));
        });
    }

    [Theory]
    [MemberData(nameof(Instances.Seeds), MemberType = typeof(Instances))]
    public void Metric_costs_stay_metric(int seed)
    {
        // On a line, many of the inequalities are tight.
        var random = new Instances(seed);
        var (opening, sites) = (random.Weights(3), random.Weights(3));
        Rational[][] service =
            [.. random.Weights(4).Select(client => Array.ConvertAll(sites, site => Rational.Abs(site - client)))];

        Ranking.AssertKept(Sense.Minimum, Every.Subset(3).Skip(1), open => Cost(opening, service, open), threshold =>
        {
            var r = FacilityGoals.MetricCostReducer.Reduce(opening, service, threshold);
            Assert.True(IsMetric(r.Service));
            return new(open => r.Evaluate(open), r.Threshold, r.Report,
                FacilitySolver.Solve(r.Opening, r.Service, Instances.Unlimited));
        });
    }

    [Fact]
    public void The_metric_check_agrees_with_the_definition()
    {
        int[][][] tables = [.. Every.Tuple(6, 5).Select(costs => costs.Chunk(3).ToArray())];

        Assert.Equal(tables.Select(IsMetric), tables.Select(MetricCheck.Holds));
    }

    [Fact]
    public void The_solver_is_exact_where_the_dual_bound_leaves_a_gap()
    {
        var random = new Random(1);
        for (var round = 0; round < 60; round++)
        {
            BigInteger[] opening = [.. Enumerable.Range(0, 7).Select(_ => random.Next(15, 25))];
            BigInteger[][] service = [.. Enumerable.Range(0, 14)
                .Select(_ => Array.ConvertAll(opening, _ => (BigInteger)(random.Next(3) == 0 ? random.Next(4) : 40)))];

            Assert.Equal(Every.Subset(7).Skip(1).Min(open => Cost(opening, service, open)),
                Cost(opening, service, FacilitySolver.Solve(opening, service, Instances.Unlimited)));
        }
    }

    private static T Cost<T>(T[] opening, T[][] service, bool[] open)
        where T : INumber<T> =>
        opening.Where((_, site) => open[site])
            .Concat(service.Select(costs => costs.Where((_, site) => open[site]).Min())).Aggregate((a, b) => a + b);

    private static bool IsMetric<T>(T[][] service)
        where T : INumber<T> =>
        service.All(one => service.All(other =>
            Every.Tuple(2, one.Length).All(s => one[s[0]] <= one[s[1]] + other[s[1]] + other[s[0]])));
}
