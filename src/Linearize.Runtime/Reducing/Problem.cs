using Linearize.Lattices;
using Linearize.Numbers;

namespace Linearize.Reducing;

/// <summary>What a method is given: distinct, positive, coprime integers, and the comparisons to keep.</summary>
internal sealed class Problem
{
    public Problem(BigInteger[] weights, Comparisons comparisons)
    {
        (Weights, Comparisons, Largest) = (weights, comparisons, IntegerRows.Largest(weights));
        Bits = Integers.Bits(Largest);
    }

    public BigInteger[] Weights { get; }

    public Comparisons Comparisons { get; }

    public BigInteger Largest { get; }

    public int Count => Weights.Length;

    public int Bits { get; }

    /// <summary>Distinct positive integers cannot all be below their count.</summary>
    public bool IsShortest => Largest <= Count;

    /// <summary>Every tie wⱼ·wᵢ − wᵢ·wⱼ = 0 is among the comparisons, so only multiples of these weights keep them all.</summary>
    public bool IsForced => Comparisons.IsNormAlone && Comparisons.Norm >= 2 * Largest;
}
