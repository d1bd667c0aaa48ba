using CsCheck;
using Linearize.Tests.Oracles;

namespace Linearize.Tests.Numbers;

public class RationalTests
{
    private const string Seed = "0N0XIzNsQ0O2";

    private static readonly Gen<(BigInteger P, BigInteger Q)> Pairs =
        Gen.Select(Gen.Long, Gen.OneOf(Gen.Long[1, 12], Gen.Long[1, long.MaxValue]), (p, q) =>
            ((BigInteger)p, (BigInteger)q));

    [Fact]
    public void Arithmetic_agrees_with_the_school_formulas() => Gen.Select(Pairs, Pairs).Sample(
        (x, y) =>
        {
            Rational a = new(x.P, x.Q), b = new(y.P, y.Q);
            AssertIs((x.P * y.Q) + (y.P * x.Q), x.Q * y.Q, a + b);
            AssertIs((x.P * y.Q) - (y.P * x.Q), x.Q * y.Q, a - b);
            AssertIs(x.P * y.P, x.Q * y.Q, a * b);
            Assert.Equal(((x.P * y.Q) - (y.P * x.Q)).Sign, Math.Sign(a.CompareTo(b)));
            Assert.True(Rational.Floor(a) <= a && a < Rational.Floor(a) + 1
                && Rational.Ceiling(a) >= a && a > Rational.Ceiling(a) - 1);
            if (!y.P.IsZero)
            {
                AssertIs(x.P * y.Q, x.Q * y.P, a / b);
                Assert.Equal(a, ((BigInteger)(a / b) * b) + (a % b));
            }
        },
        seed: Seed,
        iter: 3000);

    [Fact]
    public void The_default_is_zero_and_equal_values_hash_alike()
    {
        Rational[] zeros = [default, new(0, -5), new Rational(1, 3) - new Rational(2, 6), -0.0m, (Rational)(-0.0)];
        Assert.Single(zeros.ToHashSet());
        Assert.Equal(1, default(Rational).Denominator);
        Assert.Throws<DivideByZeroException>(() => Rational.One / Rational.Zero);
    }

    [Fact]
    public void Conversion_to_floating_point_rounds_as_the_parsers_do()
    {
        var random = new Random(2);
        for (int run = 0; run < 5000; run++)
        {
            string text = FormattableString.Invariant(
                $"{random.Bits(random.Next(1, 90))}e{random.Next(-350, 320) / (run % 2 == 0 ? 1 : 8)}");
            var value = Rational.Parse(text, null);
            Assert.Equal(double.Parse(text, Invariant), (double)value);
            Assert.Equal(-float.Parse(text, Invariant), (float)-value);
            Assert.Equal(Half.Parse(text, Invariant), Half.CreateChecked(value));
        }
    }

    [Fact]
    public void Decimals_and_doubles_survive_the_round_trip()
    {
        Gen.Decimal.Sample(value => (decimal)(Rational)value == value, seed: Seed, iter: 2000);
        Gen.Double.Where(double.IsFinite).Sample(value => (double)(Rational)value == value, seed: Seed, iter: 2000);
        Assert.Equal(2m / 3, (decimal)new Rational(2, 3));
        Assert.Equal(decimal.MinValue, (decimal)(Rational)decimal.MinValue);
    }

    [Fact]
    public void Generic_conversions_check_saturate_and_truncate()
    {
        var large = new Rational(-1001, 2);
        Assert.Equal(-500, int.CreateChecked(large));
        Assert.Throws<OverflowException>(() => sbyte.CreateChecked(large));
        Assert.Equal(sbyte.MinValue, sbyte.CreateSaturating(large));
        Assert.Equal(unchecked((byte)-500), byte.CreateTruncating(large));
        Assert.Equal(decimal.MaxValue, decimal.CreateSaturating((Rational)1e40));
        Assert.Equal(new Rational(-5, 4), Create<Rational>(-1.25));
        Assert.Throws<OverflowException>(() => Create<Rational>(double.NaN));

        static T Create<T>(double value)
            where T : INumber<T> => T.CreateChecked(value);
    }

    private static IFormatProvider Invariant => System.Globalization.CultureInfo.InvariantCulture;

    private static void AssertIs(BigInteger p, BigInteger q, Rational actual)
    {
        Assert.Equal(p * actual.Denominator, actual.Numerator * q);
        Assert.True(
            actual.Denominator > 0 && BigInteger.GreatestCommonDivisor(actual.Numerator, actual.Denominator).IsOne);
    }
}
