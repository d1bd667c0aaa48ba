using static Linearize.Goal;

namespace Linearize.Samples.Scheduling;

/// <summary>The same objectives on parallel or unrelated machines and under precedence. A time is <c>time[machine][job]</c>.</summary>
internal static partial class ShopGoals
{
    [Linearizable]
    public static Rational TardyWeight(int jobs, [Weights] Rational[][] time, [Weights] Rational[] due, [Weights] Rational[] weight, [Solution] Schedule schedule) =>
        Sum(Enumerable.Range(0, jobs), j => If(End(jobs, time, schedule, j) <= due[j], 0, weight[j]));

    [Linearizable]
    public static Rational Tardiness(int jobs, [Weights] Rational[][] time, [Weights] Rational[] due, [Solution] Schedule schedule) =>
        Sum(Enumerable.Range(0, jobs), j => Max(0, End(jobs, time, schedule, j) - due[j]));

    [Linearizable]
    public static Rational MaxTardiness(int jobs, [Weights] Rational[][] time, [Weights] Rational[] due, [Solution] Schedule schedule) =>
        Max(Enumerable.Range(0, jobs), j => Max(0, End(jobs, time, schedule, j) - due[j]));

    [Linearizable]
    public static Rational CompletionTime(int jobs, [Weights] Rational[][] time, [Solution] Schedule schedule) =>
        Sum(Enumerable.Range(0, jobs), j => End(jobs, time, schedule, j));

    [Linearizable]
    public static Rational Makespan(int jobs, [Weights] Rational[][] time, [Solution] Schedule schedule) =>
        Max(Enumerable.Range(0, jobs), j => End(jobs, time, schedule, j));

    private static Rational End(int jobs, Rational[][] time, Schedule schedule, int job) =>
        Max(schedule.ChainsTo(job), chain => Sum(chain, j => time[schedule.MachineOf[j]][j], atMost: jobs));
}
