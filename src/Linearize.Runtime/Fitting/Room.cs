using Linearize.Numbers;

namespace Linearize.Fitting;

/// <summary>The bit budget, of which other groups' weights may have taken a part.</summary>
internal sealed record Room(int Bits, BigInteger Taken)
{
    /// <summary>The sum of the magnitudes, without the threshold.</summary>
    public static BigInteger Total(FitGroup group, BigInteger[] weights) =>
        Vectors.SumOfMagnitudes(group.HasThreshold ? weights.AsSpan(..^1) : weights);

    /// <summary>The largest of what must stay below 2^bits: the goal's value, the threshold, and the sum of all magnitudes.</summary>
    public BigInteger Need(FitGroup group, BigInteger[] weights)
    {
        var value = group.LargestValue?.Invoke(weights) ?? 0;
        var threshold = group.HasThreshold ? BigInteger.Abs(weights[^1]) : 0;
        return BigInteger.Max(Taken + Total(group, weights), BigInteger.Max(value, threshold));
    }

    public bool Holds(BigInteger need) => need.GetBitLength() <= Bits;
}
