using Linearize.Lattices;

namespace Linearize.Methods;

/// <summary>The unit Reference/Parts, of which the weights are nearly multiples.</summary>
internal sealed record Unit(BigInteger Reference, BigInteger Parts)
{
    /// <summary>The nearest multiples, and what is left over: Parts·w = Reference·head + tail.</summary>
    public (BigInteger[] Head, BigInteger[] Tail) Divide(BigInteger[] weights, Budget budget)
    {
        var (head, tail) = (new BigInteger[weights.Length], new BigInteger[weights.Length]);
        for (int i = 0; i < weights.Length; i++)
        {
            budget.Check(i, weights.Length);
            var scaled = Parts * weights[i];
            head[i] = IntegerRows.Nearest(scaled, Reference);
            tail[i] = scaled - (head[i] * Reference);
        }

        return (head, tail);
    }

    public bool IsCoarserThan(Unit other) => Reference * other.Parts > other.Reference * Parts;
}
