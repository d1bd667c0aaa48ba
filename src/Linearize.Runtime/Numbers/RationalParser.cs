using System.Globalization;

namespace Linearize.Numbers;

/// <summary>Reads <c>[sign] digits / digits</c> and <c>[sign] digits [. digits] [e [sign] digits]</c>.</summary>
internal static class RationalParser
{
    private enum Outcome
    {
        Read,
        Malformed,
        ZeroDenominator,
        TooLong,
    }

    public static bool TryParse(ReadOnlySpan<char> text, out Rational value) => Read(text, out value) == Outcome.Read;

    public static Rational Parse(ReadOnlySpan<char> text) => Read(text, out var value) switch
    {
        Outcome.Read => value,
        Outcome.ZeroDenominator => throw new FormatException($"{Quote(text)} has a denominator of zero."),
        Outcome.TooLong => throw new OverflowException(string.Create(
            CultureInfo.InvariantCulture,
            $"{Quote(text)} is too long for Rational.Parse, which takes {Limits.ParsedDigits:N0} digits and "
            + $"exponents up to ±{Limits.ParsedExponent:N0}.")),
        _ => throw new FormatException($"{Quote(text)} is not a number. Write it like -3/4, 1.25 or 1e-9."),
    };

    private static Outcome Read(ReadOnlySpan<char> text, out Rational value)
    {
        value = default;
        text = text.Trim();
        bool negative = TakeSign(ref text);
        var whole = TakeDigits(ref text);
        var outcome = Take(ref text, '/') ? ReadFraction(whole, text, ref value) : ReadDecimal(whole, text, ref value);
        value = negative ? -value : value;
        return outcome;
    }

    private static Outcome ReadFraction(ReadOnlySpan<char> numerator, ReadOnlySpan<char> rest, ref Rational value)
    {
        bool negative = TakeSign(ref rest);
        var denominator = TakeDigits(ref rest);
        if (numerator.IsEmpty || denominator.IsEmpty || !rest.IsEmpty)
        {
            return Outcome.Malformed;
        }

        if (Math.Max(numerator.Length, denominator.Length) > Limits.ParsedDigits)
        {
            return Outcome.TooLong;
        }

        if (!denominator.ContainsAnyExcept('0'))
        {
            return Outcome.ZeroDenominator;
        }

        value = new Rational(Integer(numerator), negative ? -Integer(denominator) : Integer(denominator));
        return Outcome.Read;
    }

    private static Outcome ReadDecimal(ReadOnlySpan<char> whole, ReadOnlySpan<char> rest, ref Rational value)
    {
        var fraction = Take(ref rest, '.') ? TakeDigits(ref rest) : default;
        bool hasExponent = Take(ref rest, 'e') || Take(ref rest, 'E');
        bool negative = hasExponent && TakeSign(ref rest);
        var exponentDigits = hasExponent ? TakeDigits(ref rest) : "0";
        if ((whole.IsEmpty && fraction.IsEmpty) || exponentDigits.IsEmpty || !rest.IsEmpty)
        {
            return Outcome.Malformed;
        }

        if (whole.Length + fraction.Length > Limits.ParsedDigits
            || !int.TryParse(exponentDigits, NumberStyles.None, CultureInfo.InvariantCulture, out int exponent)
            || exponent > Limits.ParsedExponent)
        {
            return Outcome.TooLong;
        }

        var digits = Integer(fraction.IsEmpty ? whole : string.Concat(whole, fraction));
        value = Decimals.TimesPowerOfTen(digits, (negative ? -exponent : exponent) - fraction.Length);
        return Outcome.Read;
    }

    private static BigInteger Integer(ReadOnlySpan<char> digits) =>
        BigInteger.Parse(digits, NumberStyles.None, CultureInfo.InvariantCulture);

    private static bool Take(ref ReadOnlySpan<char> text, char wanted)
    {
        bool found = !text.IsEmpty && text[0] == wanted;
        text = found ? text[1..] : text;
        return found;
    }

    private static bool TakeSign(ref ReadOnlySpan<char> text) =>
        !Take(ref text, '+') && (Take(ref text, '-') || Take(ref text, '−'));

    private static ReadOnlySpan<char> TakeDigits(scoped ref ReadOnlySpan<char> text)
    {
        int end = text.IndexOfAnyExceptInRange('0', '9');
        var digits = end < 0 ? text : text[..end];
        text = text[digits.Length..];
        return digits;
    }

    private static string Quote(ReadOnlySpan<char> text) => text.Length <= 40 ? $"'{text}'" : $"'{text[..40]}…'";
}
