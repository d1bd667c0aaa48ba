using static Linearize.Goal;

namespace Linearize.Samples.Cliques;

/// <summary>Example 1.1. Which sets are independent, or cliques, does not depend on the weights.</summary>
internal static partial class VertexSetGoal
{
    [Linearizable]
    public static Rational Total([Weights] Rational[] weight, [Solution] bool[] chosen) =>
        Sum(Enumerable.Range(0, weight.Length).Where(v => chosen[v]), v => weight[v]);
}
