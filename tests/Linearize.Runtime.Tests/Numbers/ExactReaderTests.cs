using System.Runtime.InteropServices;
using Linearize.Numbers;
using Linearize.Tests.Oracles;

namespace Linearize.Tests.Numbers;

public class ExactReaderTests
{
    [Fact]
    public void Every_built_in_type_is_read_exactly()
    {
        Assert.Equal(-128, Read(sbyte.MinValue));
        Assert.Equal((BigInteger.One << 64) - 1, Read(ulong.MaxValue));
        Assert.Equal(-(BigInteger.One << 127), Read(Int128.MinValue));
        Assert.Equal(new Rational(-1, BigInteger.Pow(10, 28)), Read(-1e-28m));
        Assert.Equal(new Rational((BigInteger.One << 96) - 1, 1000), Read(decimal.MaxValue / 1000));
        Assert.All([Read(0.1), Read(0.1f), Read((Half)0.1), Read((NFloat)0.1), Read(0.100m)], tenth =>
            Assert.Equal(new Rational(1, 10), tenth));
    }

    [Fact]
    public void The_three_readings_differ_as_documented()
    {
        Assert.Equal(Read(0.3), Read(0.1) + Read(0.2));
        Assert.Equal(new Rational(3602879701896397, 1L << 55), Read(0.1, DoubleReading.Binary));
        Assert.Equal(new Rational(1, BigInteger.One << 1074), Read(double.Epsilon, DoubleReading.Binary));
        Assert.Equal(new Rational(1, 3), Read(20 / 60.0, DoubleReading.Fraction));
        Assert.Equal(new Rational(-22, 7), Read(-22f / 7, DoubleReading.Fraction));
        Assert.Equal(BigInteger.Pow(10, 32), Read(1e32, DoubleReading.Fraction));
    }

    [Theory]
    [InlineData(DoubleReading.Decimal)]
    [InlineData(DoubleReading.Binary)]
    [InlineData(DoubleReading.Fraction)]
    public void A_reading_rounds_back_to_its_number(DoubleReading reading)
    {
        var random = new Random(4);
        var anyBits = Enumerable.Range(0, 2000)
            .Select(_ => BitConverter.Int64BitsToDouble(random.NextInt64(long.MinValue, long.MaxValue)));
        var ordinary = Enumerable.Range(0, 2000)
            .Select(_ => Math.ScaleB(random.NextDouble() / 3, random.Next(-90, 60)));
        foreach (double value in anyBits.Concat(ordinary).Where(double.IsFinite)
            .Concat([double.Epsilon, double.MaxValue, -0.0, 1.0 / 1024]))
        {
            Assert.Equal(value, (double)Read(value, reading));
            Assert.True(!float.IsFinite((float)value) || (float)Read((float)value, reading) == (float)value);
            Assert.True(reading != DoubleReading.Decimal || Families.Printed(value) == Read(value));
        }

        Assert.False(ExactReader.TryRead(double.NaN, reading, out _)
            || ExactReader.TryRead(float.NegativeInfinity, reading, out _));
    }

    [Theory]
    [InlineData(DoubleReading.Decimal)]
    [InlineData(DoubleReading.Fraction)]
    public void A_power_of_two_does_not_tie_with_its_neighbours(DoubleReading reading)
    {
        for (double power = double.Epsilon; double.IsFinite(power); power *= 2)
        {
            Assert.Equal(-power, (double)Read(-power, reading));
            Assert.True(Read(Math.BitDecrement(power), reading) < Read(power, reading), $"{power}");
            Assert.True(Read(Math.BitIncrement(power), reading) > Read(power, reading), $"{power}");
        }

        Assert.Equal(Rational.Parse("4.1045368012983762e-289", null), Read(Math.ScaleB(1, -958)));
    }

    [Fact]
    public void No_smaller_denominator_rounds_to_the_same_half()
    {
        for (ushort bits = 0x2000; bits < 0x6400; bits += 7)
        {
            var value = BitConverter.UInt16BitsToHalf(bits);
            int least = Enumerable.Range(1, 100_000).First(q => (Half)(Math.Round((double)value * q) / q) == value);
            Assert.Equal(least, Read(value, DoubleReading.Fraction).Denominator);
        }
    }

    [Fact]
    public void A_foreign_type_is_read_only_where_nothing_is_lost()
    {
        Assert.Equal(new Rational(5, 2), Read(new Complex(2.5, 0)));
        Assert.Contains("Complex", Assert.Throws<NotSupportedException>(() => Read(new Complex(2.5, 1))).Message);
    }

    private static Rational Read<T>(T value, DoubleReading reading = DoubleReading.Decimal)
        where T : INumberBase<T>
    {
        Assert.True(ExactReader.TryRead(value, reading, out var exact));
        return exact;
    }
}
