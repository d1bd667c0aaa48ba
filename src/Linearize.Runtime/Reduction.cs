namespace Linearize;

/// <summary>The result of <see cref="FrankTardos"/>: short integer weights, and what was done to get them.</summary>
public sealed class Reduction
{
    internal Reduction(BigInteger[] weights, ReductionReport report)
    {
        Weights = Array.AsReadOnly(weights);
        Report = report;
    }

    /// <summary>One integer per input weight, in the same order.</summary>
    public IReadOnlyList<BigInteger> Weights { get; }

    /// <summary>The bits before and after, the method, and why it got no further.</summary>
    public ReductionReport Report { get; }
}
