using static Linearize.Goal;

namespace Linearize.Samples.MinPower;

/// <summary>Min-Power Symmetric Connectivity (Section 3.2): each sensor pays for the longest link that it keeps.</summary>
internal static partial class MinPowerGoal
{
    [Linearizable]
    public static Rational Power(int[][] linksOf, [Weights] Rational[] cost, [Solution] bool[] kept) =>
        Sum(linksOf, links => Max(links.Where(e => kept[e]), e => cost[e]));
}
