namespace Linearize;

/// <summary>The sizes past which the runtime refuses its input. docs/runtime.md lists them.</summary>
internal static class Limits
{
    public const int ParsedDigits = 150_000;

    public const int ParsedExponent = 100_000;

    /// <summary>One gcd of such numbers cannot be interrupted, and takes a good part of a second.</summary>
    public const int WeightBits = 500_000;

    /// <summary>Bounds the distinct weights times the bits of their common denominator: 256 MiB.</summary>
    public const long ScaledBits = 1L << 31;

    /// <summary>The largest r over ℚ; lcm(1..r) then has 144,000 bits.</summary>
    public const int RationalNorm = 100_000;
}
