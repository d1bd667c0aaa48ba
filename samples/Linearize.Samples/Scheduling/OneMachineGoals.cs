using static Linearize.Goal;

namespace Linearize.Samples.Scheduling;

/// <summary>Section 5.2 on one machine. The job in place i ends when the first i + 1 jobs of the order have run.</summary>
internal static partial class OneMachineGoals
{
    [Linearizable]
    public static Rational TardyWeight([Weights] Rational[] time, [Weights] Rational[] due, [Weights] Rational[] weight, [Solution] int[] order) =>
        Sum(Enumerable.Range(0, time.Length), i => If(Sum(order.Take(i + 1), j => time[j]) <= due[order[i]], 0, weight[order[i]]));

    [Linearizable]
    public static Rational Tardiness([Weights] Rational[] time, [Weights] Rational[] due, [Solution] int[] order) =>
        Sum(Enumerable.Range(0, time.Length), i => Max(0, Sum(order.Take(i + 1), j => time[j]) - due[order[i]]));

    [Linearizable]
    public static Rational MaxTardiness([Weights] Rational[] time, [Weights] Rational[] due, [Solution] int[] order) =>
        Max(Enumerable.Range(0, time.Length), i => Max(0, Sum(order.Take(i + 1), j => time[j]) - due[order[i]]));

    [Linearizable]
    public static Rational CompletionTime([Weights] Rational[] time, [Solution] int[] order) =>
        Sum(Enumerable.Range(0, time.Length), i => Sum(order.Take(i + 1), j => time[j]));

    [Linearizable]
    public static Rational Makespan([Weights] Rational[] time, [Solution] int[] order) =>
        Max(Enumerable.Range(0, time.Length), i => Sum(order.Take(i + 1), j => time[j]));
}
