namespace Linearize.Reducing;

/// <summary>The new weights of one group, in its order.</summary>
internal sealed record ReducedGroup(BigInteger[] Weights, GroupReport Report);
