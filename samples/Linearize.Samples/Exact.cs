using System.Globalization;

namespace Linearize.Samples;

/// <summary>The numbers of the built-in instances, and the rounding that they are compared with.</summary>
internal static class Exact
{
    public static Rational Number(string text) => Rational.Parse(text, CultureInfo.InvariantCulture);

    public static Rational[] Numbers(string spaced) => Array.ConvertAll(spaced.Split(' ', StringSplitOptions.RemoveEmptyEntries), Number);

    /// <summary>The nearest integer, with halves away from zero.</summary>
    public static BigInteger Round(Rational value) =>
        ((2 * value.Numerator) + (value.Numerator.Sign * value.Denominator)) / (2 * value.Denominator);
}
