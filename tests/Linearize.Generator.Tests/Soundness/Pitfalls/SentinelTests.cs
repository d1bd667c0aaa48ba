namespace Linearize.Generator.Tests.Soundness.Pitfalls;

/// <summary>What stands for "none" must stay apart from every real value, under the old weights and the new.</summary>
public class SentinelTests : PitfallTests<SentinelTests>
{
    // The old weights are below 100, but their whole numbers pass the limit.
    public static Pitfall NewWeightsThatPassTheLimit => Throws("The new weights in distances can reach", """
        [Linearizable]
        public static double Cost([Weights] double[][] distances, [Solution] bool[] isOpen)
        {
            double total = 0;
            var none = int.MaxValue;
            foreach (var row in distances)
            {
                double best = none;
                for (var site = 0; site < row.Length; site++) if (isOpen[site] && row[site] < best) best = row[site];
                total += best;
            }

            return total;
        }

        static (bool, bool) Probe()
        {
            var random = new Random(1);
            double Distance() => Math.Round(random.NextDouble() * 100, 10);
            var distances = Enumerable.Range(0, 30).Select(_ => new[] { Distance(), Distance(), Distance() }).ToArray();
            var reduced = CostReducer.Reduce(distances).Distances;
            return (true, reduced.All(row => row.All(distance => distance < int.MaxValue)));
        }
        """);

    // No weight reaches the limit, but a sum of fractions does not overflow there.
    public static Pitfall SumThatPassesTheLargestDecimal => Throws("can reach decimal.MaxValue", """
        [Linearizable]
        public static Rational Cost([Weights] Rational[] prices, [Solution] int[] picks)
        {
            Rational best = decimal.MaxValue;
            return Min(best, prices[picks[0]] + prices[0]);
        }

        static Rational[] MakePrices() => [7e28m, 2e28m, 1e28m, 1m];
        """);

    // All weights are positive, but a difference of them passes the negative limit.
    public static Pitfall DifferenceThatPassesTheLeastInt => Throws("can reach int.MinValue", """
        [Linearizable]
        public static long Cost([Weights] long[] prices, [Solution] int[] picks)
        {
            var best = int.MinValue;
            return Math.Max(best, prices[2] - prices[picks[0]]);
        }

        static long[] MakePrices() => [5_000_000_000, 6_000_000_000, 5, 7];
        """);

    // The weight shrinks to 1, so the term is the very number that a long has for infinity.
    public static Pitfall FiniteTermAtTheLargestLong => Holds("""
        [Linearizable]
        public static bool IsBarred([Weights] double[] prices, long amount, [Solution] int pick)
        {
            var cost = pick < 0 ? double.PositiveInfinity : prices[pick] * amount;
            return double.IsInfinity(cost) || prices[0] < 0;
        }

        static (bool, bool) Probe() =>
            (IsBarred([3], long.MaxValue, 0), IsBarredReducer.Reduce([3], long.MaxValue).Evaluate(0));
        """);

    // No weight reaches the limit, but a double holds sums far beyond it.
    public static Pitfall SumThatPassesTheLargestFloat => Throws("can reach float.MaxValue", """
        [Linearizable]
        public static double Cost([Weights] double[] prices, [Solution] int[] picks)
        {
            double best = float.MaxValue;
            return Math.Min(best, prices[picks[0]] + prices[0]);
        }

        static (Rational, Rational) Probe() =>
            ((Rational)Cost([3e38, 2e38], [1]), CostReducer.Reduce([3e38, 2e38]).EvaluateOriginal([1]));
        """);
}
