using Linearize.Samples.CommandLine;

namespace Linearize.Samples.Tests;

/// <summary>A reduced instance, and the solution that the exact solver found on it.</summary>
internal sealed record Shrunk<T>(Func<T, Rational> Evaluate, BigInteger? Threshold, ReductionReport Report, T Solved);

internal static class Ranking
{
    /// <summary>
    /// Over all solutions: the complete order and each threshold verdict survive a reduction that did shrink,
    /// and what the solver finds on the reduced weights is feasible and best under the original ones.
    /// </summary>
    public static void AssertKept<T>(Sense sense, IEnumerable<T> solutions, Func<T, Rational> goal,
        Func<Rational?, Shrunk<T>> reduce, Func<T, bool> isFeasible)
    {
        var ranked = solutions.Select(solution => (Solution: solution, Value: goal(solution)))
            .OrderBy(entry => entry.Value).ToArray();
        var feasible = ranked.Where(entry => isFeasible(entry.Solution));
        var best = (sense == Sense.Minimum ? feasible.First() : feasible.Last()).Value;
        var hair = Exact.Number("1e-90");
        foreach (var threshold in new Rational?[] { null, best, best - hair, ranked[ranked.Length / 2].Value + hair })
        {
            var shrunk = reduce(threshold);
            var after = Array.ConvertAll(ranked, entry => shrunk.Evaluate(entry.Solution));

            Assert.True(shrunk.Report.BitsAfter < shrunk.Report.BitsBefore, shrunk.Report.ToString());
            Assert.Equal(ranked.Zip(ranked.Skip(1), (a, b) => Sign(a.Value - b.Value)),
                after.Zip(after.Skip(1), (a, b) => Sign(a - b)));
            Assert.True(isFeasible(shrunk.Solved));
            Assert.Equal(best, goal(shrunk.Solved));
            if (threshold is { } limit)
            {
                Assert.Equal(ranked.Select(entry => Sign(entry.Value - limit)),
                    after.Select(value => Sign(value - shrunk.Threshold!.Value)));
            }
        }
    }

    /// <summary>The same, where the solutions given are exactly the feasible ones.</summary>
    public static void AssertKept<T>(
        Sense sense, IEnumerable<T[]> solutions, Func<T[], Rational> goal, Func<Rational?, Shrunk<T[]>> reduce)
    {
        var feasible = solutions.Select(Key).ToHashSet();
        AssertKept(sense, solutions, goal, reduce, solution => feasible.Contains(Key(solution)));

        static string Key(T[] solution) => string.Join(' ', solution);
    }

    public static Rational Total(this IEnumerable<Rational> values) => values.Aggregate(Rational.Zero, (a, b) => a + b);

    private static int Sign(Rational value) => value.Numerator.Sign;
}
