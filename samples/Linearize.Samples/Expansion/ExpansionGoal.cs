using Linearize.Samples.Graphs;
using static Linearize.Goal;

namespace Linearize.Samples.Expansion;

/// <summary>Small Set Expansion (Section 3.1): the weight that leaves a set, per member. The fraction makes the field ℚ.</summary>
internal static partial class ExpansionGoal
{
    [Linearizable]
    public static Rational Leaving(int vertices, Edge[] edges, [Weights] Rational[] weight, [Solution] bool[] inSet) =>
        Scale(
            new Rational(1, Enumerable.Range(0, vertices).Count(v => inSet[v])),
            Sum(Enumerable.Range(0, weight.Length).Where(e => inSet[edges[e].From] != inSet[edges[e].To]), e => weight[e]));
}
