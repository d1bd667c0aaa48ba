namespace Linearize.CompilerServices;

/// <summary>The comparisons that the reduction of one group of weights must keep.</summary>
/// <param name="Sets">The sets of weights in the group.</param>
/// <param name="Norm">The bound on a comparison's 1-norm.</param>
/// <param name="Caps">For each of <paramref name="Sets"/>, the bound on one weight's coefficient; the threshold's is 1.</param>
/// <param name="HoldsValue">Whether the goal's value, and so the threshold, is made of these weights.</param>
/// <param name="FeedsCondition">Whether a flipped comparison could change the goal by any amount.</param>
/// <param name="IsMetric">Whether triangle and quadrangle inequalities must hold afterwards.</param>
internal sealed record GroupDemand(int[] Sets, BigInteger Norm, BigInteger[]? Caps, bool HoldsValue, bool FeedsCondition, bool IsMetric);
