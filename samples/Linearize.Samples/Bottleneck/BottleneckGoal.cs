using static Linearize.Goal;

namespace Linearize.Samples.Bottleneck;

/// <summary>Only the order of the lengths matters, so their ranks will do, however many there are.</summary>
internal static partial class BottleneckGoal
{
    [Linearizable]
    public static Rational Longest([Weights] Rational[] length, [Solution] bool[] kept) =>
        Max(Enumerable.Range(0, length.Length).Where(e => kept[e]), e => length[e]);
}
