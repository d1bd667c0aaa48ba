using Linearize.Lattices;

namespace Linearize.Numbers;

/// <summary>Measures and sums of weight vectors. No method changes its arguments.</summary>
internal static class Vectors
{
    public static int Bits(ReadOnlySpan<BigInteger> vector) => Integers.Bits(IntegerRows.Largest(vector));

    public static BigInteger SumOfMagnitudes(ReadOnlySpan<BigInteger> vector)
    {
        var sum = BigInteger.Zero;
        foreach (var entry in vector)
        {
            sum += BigInteger.Abs(entry);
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
}
