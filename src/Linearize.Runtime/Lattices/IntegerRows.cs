using Linearize.Numbers;

namespace Linearize.Lattices;

/// <summary>Plain exact arithmetic on rows of integers.</summary>
internal static class IntegerRows
{
    public static BigInteger[][] Identity(int count)
    {
        var rows = new BigInteger[count][];
        for (int i = 0; i < count; i++)
        {
            rows[i] = new BigInteger[count];
            rows[i][i] = BigInteger.One;
        }

        return rows;
    }

    public static BigInteger Dot(ReadOnlySpan<BigInteger> left, ReadOnlySpan<BigInteger> right)
    {
        var sum = BigInteger.Zero;
        for (int i = 0; i < left.Length; i++)
        {
            if (!left[i].IsZero && !right[i].IsZero)
            {
                sum += left[i] * right[i];
            }
        }

        return sum;
    }

    /// <summary>The product of a matrix and a column.</summary>
    public static BigInteger[] Multiply(BigInteger[][] rows, BigInteger[] column, Budget budget) =>
        Array.ConvertAll(rows, row =>
        {
            budget.Check();
            return Dot(row, column);
        });

    /// <summary>target −= multiple · source, over the length of the source.</summary>
    public static void Subtract(Span<BigInteger> target, BigInteger multiple, ReadOnlySpan<BigInteger> source)
    {
        for (int i = 0; i < source.Length; i++)
        {
            if (!source[i].IsZero)
            {
                target[i] -= multiple * source[i];
            }
        }
    }

    /// <summary>The integer nearest to a quotient whose divisor is positive.</summary>
    public static BigInteger Nearest(BigInteger dividend, BigInteger divisor) =>
        dividend.Sign * ((BigInteger.Abs(dividend) + (divisor >> 1)) / divisor);

    /// <summary>Divides by the greatest common divisor, which keeps the sign of every combination.</summary>
    public static BigInteger[] Primitive(BigInteger[] row, Budget budget)
    {
        var divisor = Vectors.Gcd(row, budget);
        return divisor > 1 ? Array.ConvertAll(row, entry => entry / divisor) : row;
    }

    /// <summary>The largest magnitude.</summary>
    public static BigInteger Largest(ReadOnlySpan<BigInteger> row)
    {
        var largest = BigInteger.Zero;
        foreach (var entry in row)
        {
            largest = BigInteger.Max(largest, BigInteger.Abs(entry));
        }

        return largest;
    }
}
