namespace Linearize.Tests.Oracles;

/// <summary>
/// Decides exactly, by meet in the middle, whether two vectors agree on every comparison. Shares no code with the
/// reducers.
/// </summary>
public static class Oracle
{
    /// <summary>Whether sign(b·before) = sign(b·after) for all integer b with ‖b‖₁ ≤ norm and |bᵢ| ≤ caps[i].</summary>
    public static bool Equivalent(
        IReadOnlyList<BigInteger> before, IReadOnlyList<BigInteger> after, int norm, IReadOnlyList<int> caps = null)
    {
        Assert.Equal(before.Count, after.Count);
        var terms = before.Select((weight, i) => (weight, after[i], caps?[i] ?? norm)).ToArray();
        var left = Sums(terms[..(terms.Length / 2)], norm);
        var right = Sums(terms[(terms.Length / 2)..], norm);
        var allowed = new SortedSet<(BigInteger Before, BigInteger After)>();
        for (int used = 0; used <= norm; used++)
        {
            allowed.UnionWith(right[used]);
            if (left.Contains(norm - used) && !Agree(left[norm - used], [.. allowed]))
            {
                return false;
            }
        }

        return true;
    }

    public static bool Equivalent(
        IReadOnlyList<Rational> before, IReadOnlyList<BigInteger> after, int norm, IReadOnlyList<int> caps = null) =>
        Equivalent(ClearDenominators(before), after, norm, caps);

    /// <summary>The weights scaled to coprime integers.</summary>
    public static BigInteger[] ClearDenominators(IReadOnlyList<Rational> weights)
    {
        var lcm = weights.Aggregate(BigInteger.One, (l, w) =>
            l / BigInteger.GreatestCommonDivisor(l, w.Denominator) * w.Denominator);
        var whole = weights.Select(w => w.Numerator * (lcm / w.Denominator)).ToArray();
        var gcd = BigInteger.Max(whole.Aggregate(BigInteger.Zero, BigInteger.GreatestCommonDivisor), 1);
        return [.. whole.Select(w => w / gcd)];
    }

    public static int Bits(IEnumerable<BigInteger> weights) =>
        weights.Select(w => (int)BigInteger.Abs(w).GetBitLength()).DefaultIfEmpty().Max();

    /// <summary>
    /// Comparisons come in opposite pairs, so it is enough that zero stays zero and positive stays positive.
    /// </summary>
    private static bool Agree(
        IEnumerable<(BigInteger Before, BigInteger After)> left, (BigInteger Before, BigInteger After)[] right)
    {
        var rising = left.OrderBy(sum => sum.Before);
        BigInteger? leastAbove = null;
        int next = right.Length - 1;
        foreach (var (before, after) in rising)
        {
            for (; next >= 0 && (right[next].Before + before).Sign > 0; next--)
            {
                leastAbove = BigInteger.Min(leastAbove ?? right[next].After, right[next].After);
            }

            if (leastAbove + after <= 0)
            {
                return false;
            }

            for (int tie = next; tie >= 0 && (right[tie].Before + before).IsZero; tie--)
            {
                if (!(right[tie].After + after).IsZero)
                {
                    return false;
                }
            }
        }

        return true;
    }

    /// <summary>
    /// Every pair (b·before, b·after) over these coordinates, under the least 1-norm that reaches it.
    /// </summary>
    private static ILookup<int, (BigInteger, BigInteger)> Sums(
        (BigInteger Before, BigInteger After, int Cap)[] terms, int norm)
    {
        var leastNorm = new Dictionary<(BigInteger, BigInteger), int> { [(0, 0)] = 0 };
        foreach (var (before, after, cap) in terms)
        {
            foreach (var ((x, y), used) in leastNorm.ToArray())
            {
                int most = Math.Min(cap, norm - used);
                for (int b = -most; b <= most; b++)
                {
                    var sum = (x + (b * before), y + (b * after));
                    leastNorm[sum] = Math.Min(leastNorm.GetValueOrDefault(sum, norm), used + Math.Abs(b));
                }
            }
        }

        return leastNorm.ToLookup(entry => entry.Value, entry => entry.Key);
    }
}
