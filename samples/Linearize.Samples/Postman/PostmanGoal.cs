using static Linearize.Goal;

namespace Linearize.Samples.Postman;

/// <summary>Min-Max k-Rural Postman (Lemma 5.10). No walk needs an edge more than twice, which bounds its length.</summary>
internal static partial class PostmanGoal
{
    [Linearizable]
    public static Rational LongestWalk([Weights] Rational[] length, [Solution] Walk[] walks) =>
        Max(walks, walk => Sum(walk.Edges, e => length[e], atMost: 2 * length.Length));
}
