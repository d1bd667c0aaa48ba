using Linearize.CompilerServices;

namespace Linearize.Generator.Tests.Soundness;

/// <summary>Checks what a reducer claims against what its goal really does.</summary>
internal static class Claims
{
    private const int ThresholdSet = -1;

    /// <summary>The first comparison of the goal that lies outside the norm, groups and caps of its reducer.</summary>
    public static string? FirstBreach(GoalSuite suite, int goal, int instances, Func<GroupDemand, GroupDemand>? change = null)
    {
        var random = new Random(goal);
        for (var round = 0; round < instances; round++)
        {
            var instance = Instance.Draw(random);
            var groups = suite.Prove(goal, instance).Groups().Select(change ?? (group => group)).ToList();
            Traced.Comparisons.Clear();
            var values = instance.Solutions(random).Select(solution => suite.Trace(goal, instance, solution)).OfType<Traced>().ToList();
            var threshold = Traced.Weight(ThresholdSet, 0, 0);
            var breach = Traced.Comparisons.ToList()
                .Concat(values.SelectMany((value, i) => values.Take(i).Append(threshold).Select(other => value - other)))
                .Select(difference => Breach(difference, groups))
                .FirstOrDefault(found => found is not null);
            if (breach is not null)
            {
                return $"{breach}, with n = {instance.N}, in: {suite.Bodies[goal]}";
            }
        }

        return null;
    }

    /// <summary>Reduces an instance, and compares every verdict before and after.</summary>
    public static void AssertReductionKeepsOrder(GoalSuite suite, int goal)
    {
        var (random, body) = (new Random(goal), suite.Bodies[goal]);
        var instance = Instance.Draw(random);
        var runs = instance.Solutions(random).Select(solution => (Solution: solution, Before: Exact(suite.Trace(goal, instance, solution)))).Where(run => run.Before is not null).ToList();
        Rational? threshold = body.StartsWith('W') && runs.Count > 0 && runs[^1].Before is { } last ? new Rational((last * 100).Numerator / (last * 100).Denominator, 100) : null;

        var result = suite.Reduce(goal, instance, threshold);
        Instance reduced = instance.Reduced(result);
        var after = runs.Select(run => Exact((object)result.Evaluate((bool[])run.Solution[0], (int[])run.Solution[1]))!.Value).ToList();
        for (var i = 0; i < runs.Count; i++)
        {
            var before = runs[i].Before!.Value;
            Assert.True(Exact(suite.Trace(goal, reduced, runs[i].Solution)) == after[i], $"Evaluate is not the goal on the new weights: {body}");
            Assert.True(body.StartsWith('W') || before == after[i], $"A plain result changed: {body}");
            Assert.True(threshold is null || (before - threshold.Value).Sign == (after[i] - (BigInteger)result.Threshold).Sign, $"A verdict changed: {body}");
            Assert.True(runs.Select(other => (before - other.Before!.Value).Sign).SequenceEqual(after.Select(other => (after[i] - other).Sign)), $"The order changed: {body}");
        }
    }

    private static Rational? Exact(object? value) => value switch
    {
        Traced traced => traced.Value,
        bool truth => truth ? 1 : 0,
        int count => count,
        BigInteger whole => whole,
        _ => (Rational?)value,
    };

    private static string? Breach(Traced difference, List<GroupDemand> groups)
    {
        var entries = difference.Coefficients.ToList();
        if (entries.All(entry => entry.Key.Set == ThresholdSet))
        {
            return null;
        }

        var group = groups.SingleOrDefault(candidate => entries.All(entry => entry.Key.Set == ThresholdSet ? candidate.HoldsValue : candidate.Sets.Contains(entry.Key.Set)));
        if (group is null)
        {
            return "A comparison spans two groups";
        }

        // Only the sign matters, so the shortest integer multiple is the one that must be covered.
        var scale = entries.Aggregate(BigInteger.One, (lcm, entry) => lcm * entry.Value.Denominator / BigInteger.GreatestCommonDivisor(lcm, entry.Value.Denominator));
        var whole = entries.Select(entry => BigInteger.Abs((entry.Value * scale).Numerator)).ToList();
        var divisor = whole.Aggregate(BigInteger.GreatestCommonDivisor);
        var norm = whole.Aggregate(BigInteger.Add) / divisor;
        var isPastCap = group.Caps is not null && entries.Zip(whole).Any(pair =>
            pair.Second / divisor > (pair.First.Key.Set == ThresholdSet ? 1 : group.Caps[Array.IndexOf(group.Sets, pair.First.Key.Set)]));
        return norm > group.Norm ? $"A comparison has norm {norm}, past {group.Norm}" : isPastCap ? "A comparison is past a cap" : null;
    }
}
