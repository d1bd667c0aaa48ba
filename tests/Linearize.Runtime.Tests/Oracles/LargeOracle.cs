using Linearize.Lattices;

namespace Linearize.Tests.Oracles;

/// <summary>Spot checks for vectors that are too large for <see cref="Oracle"/>.</summary>
public static class LargeOracle
{
    /// <summary>
    /// Checks the order of all weights, small random subsets in full, and near-ties within larger ones.
    /// </summary>
    public static void AssertAgree(
        IReadOnlyList<Rational> weights, IReadOnlyList<BigInteger> after, int norm, int cap = int.MaxValue)
    {
        var before = Oracle.ClearDenominators(weights);
        var sorted = before.Zip(after).Append((0, 0)).OrderBy(pair => pair.Item1).ToArray();
        Assert.All(sorted.Zip(sorted.Skip(1)), p =>
            Assert.Equal((p.Second.Item1 - p.First.Item1).Sign, (p.Second.Item2 - p.First.Item2).Sign));

        var random = new Random(5);
        int[] indices = [.. Enumerable.Range(0, before.Length)];
        for (int run = 0; run < 2; run++)
        {
            random.Shuffle(indices);
            var (x, y) = (
                indices.Take(6).Select(i => before[i]).ToArray(), indices.Take(6).Select(i => after[i]).ToArray());
            Assert.True(Oracle.Equivalent(x, y, Math.Min(norm, 6), [.. x.Select(_ => cap)]));

            (x, y) = (
                indices.Take(10).Select(i => before[i]).ToArray(), indices.Take(10).Select(i => after[i]).ToArray());

            // A wrong answer may tie where the input does not, so the near-ties of both vectors are tried.
            foreach (var b in NearTies(x, norm).Concat(NearTies(y, norm)))
            {
                if (b.Aggregate(BigInteger.Zero, (sum, entry) => sum + BigInteger.Abs(entry)) <= norm
                    && b.All(entry => BigInteger.Abs(entry) <= cap))
                {
                    Assert.Equal(Dot(b, x).Sign, Dot(b, y).Sign);
                }
            }
        }
    }

    /// <summary>Lattice reduction only proposes comparisons here; the verdict on each is a plain dot product.</summary>
    private static IEnumerable<BigInteger[]> NearTies(BigInteger[] weights, int norm)
    {
        foreach (int kept in new[] { weights.Length * int.Log2(norm) / 2, weights.Length * int.Log2(norm), 250 })
        {
            int dropped = Math.Max(Oracle.Bits(weights) - kept, -8);
            BigInteger[][] rows = [.. weights.Select((w, i) =>
                weights.Select((_, j) => (BigInteger)(i == j ? 1 : 0)).Append(w >> dropped).ToArray())];
            Lll.Reduce(rows, Budget.Unlimited);
            foreach (var (first, second, sign) in
                from a in rows from b in rows from sign in new[] { -1, 0, 1 } select (a, b, sign))
            {
                yield return [.. first.Zip(second, (p, q) => p + (sign * q)).SkipLast(1)];
            }
        }
    }

    private static BigInteger Dot(BigInteger[] b, BigInteger[] weights) =>
        b.Zip(weights, BigInteger.Multiply).Aggregate(BigInteger.Add);
}
