using System.Runtime.InteropServices;

namespace Linearize.Numbers;

/// <summary>An IEEE 754 format no wider than double: values are m·2^e with m below 2^Precision and e ≥ LeastExponent.</summary>
internal sealed record BinaryFormat(int Precision, int LeastExponent)
{
    public static readonly BinaryFormat Double = new(53, -1074);
    public static readonly BinaryFormat Single = new(24, -149);
    public static readonly BinaryFormat Half = new(11, -24);

    public static BinaryFormat? Of<T>() =>
        typeof(T) == typeof(double) ? Double
        : typeof(T) == typeof(float) ? Single
        : typeof(T) == typeof(Half) ? Half
        : typeof(T) == typeof(NFloat) ? (NFloat.Size == sizeof(double) ? Double : Single)
        : null;

    /// <summary>The nearest value of this format, ties to even, as a double.</summary>
    public double Round(Rational value)
    {
        var (numerator, denominator) = (BigInteger.Abs(value.Numerator), value.Denominator);
        int numeratorBits = Integers.Bits(numerator), denominatorBits = Integers.Bits(denominator);
        if (Precision == Double.Precision && Math.Max(numeratorBits, denominatorBits) <= Precision)
        {
            return (long)value.Numerator / (double)(long)denominator;
        }

        // Divide to at least two spare bits; the remainder then only breaks a tie.
        int exponent = Math.Max(numeratorBits - denominatorBits - Precision, LeastExponent) - 2;
        var (quotient, remainder) = exponent < 0
            ? BigInteger.DivRem(numerator << -exponent, denominator)
            : BigInteger.DivRem(numerator, denominator << exponent);
        int spare = Math.Max(Integers.Bits(quotient) - Precision, 2);
        long kept = (long)quotient >> spare, dropped = (long)quotient - (kept << spare), half = 1L << (spare - 1);
        bool up = dropped > half || (dropped == half && (!remainder.IsZero || long.IsOddInteger(kept)));
        return value.Sign * Math.ScaleB(up ? kept + 1 : kept, exponent + spare);
    }

    /// <summary>The exact value of a finite, non-zero number of this format.</summary>
    public Rational Exact(double value)
    {
        var (mantissa, exponent) = Split(value);
        int zeros = BitOperations.TrailingZeroCount(mantissa);
        BigInteger odd = Math.Sign(value) * (mantissa >> zeros);
        exponent += zeros;
        return exponent >= 0 ? odd << exponent : Rational.InLowestTerms(odd, Decimals.TwosAndFives(-exponent, 0));
    }

    /// <summary>The fraction with the least denominator that rounds to a number that is not whole.</summary>
    public Rational SimplestFraction(double value)
    {
        // In quarters of the last place, since the gap below a power of two is half as wide.
        var (mantissa, exponent) = Split(value);
        bool narrowBelow = mantissa == 1L << (Precision - 1) && exponent > LeastExponent;
        long low = (4 * mantissa) - (narrowBelow ? 1 : 2), high = (4 * mantissa) + 2;
        int shift = 2 - exponent;
        var magnitude = shift < 63 ? SimplestBetween((ulong)low, (ulong)high, 1UL << shift)
            : shift < 127 ? SimplestBetween((UInt128)low, (UInt128)high, UInt128.One << shift)
            : SimplestBetween(low, high, BigInteger.One << shift);
        return value < 0 ? -magnitude : magnitude;
    }

    /// <summary>Follows the continued fractions of both ends of an open interval until they part.</summary>
    private static Rational SimplestBetween<T>(T low, T high, T denominator)
        where T : IBinaryInteger<T>
    {
        T lowDenominator = denominator, highDenominator = denominator;
        T p = T.One, q = T.Zero, previousP = T.Zero, previousQ = T.One;
        while (true)
        {
            var (term, rest) = T.DivRem(low, lowDenominator);
            bool parted = (term + T.One) * highDenominator < high;
            term += parted ? T.One : T.Zero;
            (p, q, previousP, previousQ) = ((term * p) + previousP, (term * q) + previousQ, p, q);
            if (parted)
            {
                return Rational.InLowestTerms(BigInteger.CreateChecked(p), BigInteger.CreateChecked(q));
            }

            (low, lowDenominator, high, highDenominator) = (highDenominator, high - (term * highDenominator), lowDenominator, rest);
        }
    }

    private (long Mantissa, int Exponent) Split(double value)
    {
        int exponent = Math.Max(Math.ILogB(value) - Precision + 1, LeastExponent);
        return ((long)Math.ScaleB(Math.Abs(value), -exponent), exponent);
    }
}
