using static Linearize.Goal;

namespace Linearize.Samples.Knapsack;

/// <summary>Example 2.9. Values are never compared with sizes, so each has a goal of its own and they shrink apart.</summary>
internal static partial class KnapsackGoals
{
    [Linearizable]
    public static Rational Value([Weights] Rational[] value, [Solution] bool[] packed) =>
        Sum(Enumerable.Range(0, value.Length).Where(i => packed[i]), i => value[i]);

    [Linearizable]
    public static bool Fits([Weights] Rational[] size, [Weights] Rational capacity, [Solution] bool[] packed) =>
        Sum(Enumerable.Range(0, size.Length).Where(i => packed[i]), i => size[i]) <= capacity;
}
