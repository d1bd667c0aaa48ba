using static Linearize.Goal;

namespace Linearize.Tests.Fitting;

/// <summary>
/// One goal of each form. On Rational weights a goal gives its own exact value, which is what Fit is judged by.
/// </summary>
public static partial class Goals
{
    [Linearizable]
    public static Rational Total([Weights] Rational[] w, [Solution] bool[] x) =>
        Sum(Enumerable.Range(0, w.Length).Where(i => x[i]), i => w[i]);

    [Linearizable]
    public static Rational Bottleneck([Weights] Rational[] w, [Solution] bool[] x) =>
        MaxOrZero(Enumerable.Range(0, w.Length).Where(i => x[i]), i => w[i]);

    [Linearizable]
    public static Rational Power([Weights] Rational[] w, [Solution] bool[] x) =>
        Sum(Enumerable.Range(1, 4), end =>
            MinOrZero(Enumerable.Range(0, w.Length).Where(i => x[i] && i % end == 0), i => w[i]));

    [Linearizable]
    public static Rational Imbalance([Weights] Rational[] w, [Solution] bool[] x) =>
        Abs(Sum(Enumerable.Range(0, w.Length).Where(i => x[i]), i => w[i])
            - Sum(Enumerable.Range(0, w.Length).Where(i => !x[i]), i => w[i]));

    [Linearizable]
    public static Rational Scaled([Weights] Rational[] w, [Solution] bool[] x) =>
        Sum(Enumerable.Range(0, w.Length).Where(i => x[i]), i => Scale(i - 2, w[i]));

    [Linearizable]
    public static Rational Mean([Weights] Rational[] w, [Solution] bool[] x) =>
        Scale(new Rational(1, 1 + x.Count(chosen => chosen)),
            Sum(Enumerable.Range(0, w.Length).Where(i => x[i]), i => w[i]), atMost: w.Length + 1);

    [Linearizable]
    public static Rational Overtime([Weights] Rational[] w, [Solution] bool[] x) =>
        Max(Sum(Enumerable.Range(0, w.Length).Where(i => x[i]), i => w[i]) - w[0] - w[1], 0);

    [Linearizable]
    public static Rational Either([Weights] Rational[] w, [Solution] bool[] x) =>
        Sum(Enumerable.Range(0, w.Length), i => If(x[i], w[i], -w[0]));

    [Linearizable]
    public static Rational Tour([Weights(Metric = true)] Rational[] w, [Solution] bool[] x) =>
        Sum(Enumerable.Range(0, w.Length).Where(i => x[i]), i => w[i]);

    [Linearizable]
    public static Rational Knapsack(
        [Weights] Rational[] value, [Weights] Rational[] size, [Weights] Rational capacity, [Solution] bool[] x) =>
        If(Sum(Enumerable.Range(0, size.Length).Where(i => x[i]), i => size[i]) <= capacity,
            Sum(Enumerable.Range(0, value.Length).Where(i => x[i]), i => value[i]), 0);

    [Linearizable]
    public static bool Fits([Weights] Rational[] size, [Weights] Rational capacity, [Solution] bool[] x) =>
        Sum(Enumerable.Range(0, size.Length).Where(i => x[i]), i => size[i]) <= capacity;

    [Linearizable]
    public static double Assignment([Weights] double[][] price, [Solution] int[] choice) =>
        Sum(Enumerable.Range(0, price.Length), i => price[i][choice[i]]);
}
