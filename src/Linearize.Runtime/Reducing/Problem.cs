using Linearize.Lattices;
using Linearize.Numbers;

namespace Linearize.Reducing;

/// <summary>What a method is given: distinct, positive, coprime integers, and the comparisons to keep.</summary>
internal sealed class Problem(BigInteger[] weights, Comparisons comparisons)
{
    public BigInteger[] Weights { get; } = weights;

    public Comparisons Comparisons { get; } = comparisons;

    public BigInteger Largest { get; } = IntegerRows.Largest(weights);

    public int Count => Weights.Length;

    public int Bits => Integers.Bits(Largest);

    /// <summary>Distinct positive integers cannot all be below their count.</summary>
    public bool IsShortest => Largest <= Count;

    /// <summary>Every tie wⱼ·wᵢ − wᵢ·wⱼ = 0 is among the comparisons, so only multiples of these weights keep them all.</summary>
    public bool IsForced => Comparisons is { Caps: null, KnownRadiusSquared: null } && Comparisons.Norm >= 2 * Largest;
}
