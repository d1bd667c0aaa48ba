using System.Globalization;
using System.Text.RegularExpressions;

namespace Linearize.Tests.Numbers;

public class RationalTextTests
{
    [Theory]
    [InlineData("-3/4", -3, 4, "-0.75")]
    [InlineData(" 6/-4 ", -3, 2, "-1.5")]
    [InlineData("1.25", 5, 4, "1.25")]
    [InlineData("1e-9", 1, 1_000_000_000, "0.000000001")]
    [InlineData("+.5E+2", 50, 1, "50")]
    [InlineData("−7.", -7, 1, "-7")]
    [InlineData("-0.00", 0, 1, "0")]
    [InlineData("10/15", 2, 3, "2/3")]
    public void Text_is_read_and_written_exactly(string text, int numerator, int denominator, string asDecimal)
    {
        var value = Rational.Parse(text, null);
        Assert.Equal((numerator, denominator), ((int)value.Numerator, (int)value.Denominator));
        Assert.Equal(asDecimal, value.ToDecimalString());
        Assert.Equal(value, Rational.Parse(value.ToString(), null));
    }

    [Theory]
    [InlineData("")]
    [InlineData("1,5")]
    [InlineData("1/0")]
    [InlineData("1/2/3")]
    [InlineData("NaN")]
    [InlineData("1e")]
    [InlineData("٣")]
    [InlineData("1\0")]
    public void Other_text_is_named_in_the_error(string text) =>
        Assert.Contains($"'{text}'", Assert.Throws<FormatException>(() => Rational.Parse(text, null)).Message,
            StringComparison.Ordinal);

    [Fact]
    public void Numbers_past_the_limits_are_refused()
    {
        string[] texts =
            ["1e999999999", "1e-100001", "1e99999999999999999999", new('7', 150_001), "1/" + new string('7', 150_001)];
        foreach (string text in texts)
        {
            Assert.Contains("100,000", Assert.Throws<OverflowException>(() => Rational.Parse(text, null)).Message);
            Assert.False(Rational.TryParse(text, out _));
        }

        Assert.Equal(BigInteger.Pow(10, 100_000), Rational.Parse("1e100000", null).Numerator);
    }

    [Fact]
    public void Random_text_is_accepted_exactly_where_the_grammar_allows_it()
    {
        var grammar = new Regex(@"^ *[+-]?(\d+/[+-]?0*[1-9]\d*|(\d+\.?\d*|\.\d+)([eE][+-]?0*(\d{1,5}|100000))?) *$");
        var random = new Random(3);
        int accepted = 0;
        for (int run = 0; run < 30_000; run++)
        {
            string text = new(random.GetItems<char>("00112359+-./eE x", random.Next(7)));
            Assert.True(grammar.IsMatch(text) == Rational.TryParse(text, out var value), text);
            if (grammar.IsMatch(text) && !text.Contains('/'))
            {
                Assert.Equal(double.Parse(text, CultureInfo.InvariantCulture), (double)value);
                accepted++;
            }
        }

        Assert.True(accepted > 3000);
    }

    [Fact]
    public void No_text_depends_on_the_culture()
    {
        string invariant = Write(CultureInfo.InvariantCulture);
        var odd = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (odd.NumberFormat.NegativeSign, odd.NumberFormat.NumberDecimalSeparator) = ("~", ",");
        odd.NumberFormat.NumberGroupSeparator = ".";
        Assert.StartsWith("-2469/2 -1234.50 -1234.5", invariant);
        Assert.Equal(invariant, Write(odd));

        static string Write(CultureInfo culture)
        {
            var saved = CultureInfo.CurrentCulture;
            CultureInfo.CurrentCulture = culture;
            try
            {
                var value = Rational.Parse("-1234.5", culture);
                return $"{value} {value:F2} {value.ToDecimalString()} "
                    + $"{FrankTardos.Reduce([value, 1e20m, 3], 5000).Report}";
            }
            finally
            {
                CultureInfo.CurrentCulture = saved;
            }
        }
    }
}
