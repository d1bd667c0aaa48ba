namespace Linearize.Numbers;

/// <summary>Exact arithmetic on integer vectors. No method changes its arguments.</summary>
internal static class Vectors
{
    /// <summary>The largest magnitude; zero for no entries.</summary>
    public static BigInteger Largest(ReadOnlySpan<BigInteger> vector)
    {
        var largest = BigInteger.Zero;
        foreach (var entry in vector)
        {
            largest = BigInteger.Max(largest, BigInteger.Abs(entry));
        }

        return largest;
    }

    public static int Bits(ReadOnlySpan<BigInteger> vector) => Integers.Bits(Largest(vector));

    public static BigInteger SumOfMagnitudes(ReadOnlySpan<BigInteger> vector)
    {
        var sum = BigInteger.Zero;
        foreach (var entry in vector)
        {
            sum += BigInteger.Abs(entry);
        }

        return sum;
    }

    public static BigInteger Dot(ReadOnlySpan<BigInteger> left, ReadOnlySpan<BigInteger> right)
    {
        var sum = BigInteger.Zero;
        for (int i = 0; i < left.Length; i++)
        {
            sum += left[i] * right[i];
        }

        return sum;
    }

    /// <summary>factor·scaled + added.</summary>
    public static BigInteger[] MultiplyAdd(BigInteger factor, BigInteger[] scaled, BigInteger[] added, Budget budget)
    {
        var sum = new BigInteger[scaled.Length];
        for (int i = 0; i < sum.Length; i++)
        {
            budget.Check();
            sum[i] = scaled[i].IsZero ? added[i] : (factor * scaled[i]) + added[i];
        }

        return sum;
    }

    public static BigInteger Gcd(IEnumerable<BigInteger> values, Budget budget)
    {
        var gcd = BigInteger.Zero;
        foreach (var value in values)
        {
            budget.Check();
            gcd = BigInteger.GreatestCommonDivisor(gcd, value);
            if (gcd.IsOne)
            {
                break;
            }
        }

        return gcd;
    }

    /// <summary>The vector divided by its gcd; the same array where that changes nothing.</summary>
    public static BigInteger[] Primitive(BigInteger[] vector, Budget budget)
    {
        var gcd = Gcd(vector, budget);
        return gcd <= 1 ? vector : Array.ConvertAll(vector, entry =>
        {
            budget.Check();
            return entry / gcd;
        });
    }
}
