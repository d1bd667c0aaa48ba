using System.Globalization;

namespace Linearize.Generator.Model;

internal static class BoundText
{
    public static string Code(this Bound bound) => bound switch
    {
        Bound.Number number => number.Value.Invariant(),
        Bound.Measured measured => measured.Code,
        Bound.OneLess less => $"{Library.BigInteger}.Max({less.Of.Code()} - 1, 0)",
        Bound.Combined combined => $"{Library.BigInteger}.{combined.Kind}({combined.Left.Code()}, {combined.Right.Code()})",
        _ => throw new ArgumentOutOfRangeException(nameof(bound)),
    };

    public static string Invariant(this long number) => number.ToString(CultureInfo.InvariantCulture);

    public static string Invariant(this int number) => number.ToString(CultureInfo.InvariantCulture);
}
