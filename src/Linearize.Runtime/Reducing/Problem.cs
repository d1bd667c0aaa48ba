using Linearize.Numbers;

namespace Linearize.Reducing;

/// <summary>What a method is given: distinct, positive, coprime integers, and the comparisons to keep.</summary>
internal sealed class Problem(BigInteger[] weights, Comparisons comparisons)
{
    public BigInteger[] Weights { get; } = weights;

    public Comparisons Comparisons { get; } = comparisons;

    public BigInteger Largest { get; } = Vectors.Largest(weights);

    public int Count => Weights.Length;

    public int Bits => Integers.Bits(Largest);
}
