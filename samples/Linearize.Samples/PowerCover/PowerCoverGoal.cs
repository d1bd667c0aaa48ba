using static Linearize.Goal;

namespace Linearize.Samples.PowerCover;

/// <summary>
/// Power Vertex Cover (Lemma 5.13). A vertex's power is the weight of the edge that it names, or nothing for -1.
/// Whether the edges are covered rests on the order of the weights, which every reduction keeps.
/// </summary>
internal static partial class PowerCoverGoal
{
    [Linearizable]
    public static Rational Power(int vertices, [Weights] Rational[] weight, [Solution] int[] edgeOf) =>
        Sum(Enumerable.Range(0, vertices).Where(v => edgeOf[v] >= 0), v => weight[edgeOf[v]]);
}
