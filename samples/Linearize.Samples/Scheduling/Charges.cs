namespace Linearize.Samples.Scheduling;

/// <summary>Adds to a running cost what it costs that a job ends at a given time. It never falls as either rises.</summary>
internal delegate BigInteger Charge(BigInteger cost, int job, BigInteger end);

/// <summary>The five objectives one job at a time, which is how <see cref="ShopSolver"/> values part of a schedule.</summary>
internal static class Charges
{
    public static Charge CompletionTime { get; } = (cost, _, end) => cost + end;

    public static Charge Makespan { get; } = (cost, _, end) => BigInteger.Max(cost, end);

    public static Charge TardyWeight(BigInteger[] due, BigInteger[] weight) => (cost, job, end) => end > due[job] ? cost + weight[job] : cost;

    public static Charge Tardiness(BigInteger[] due) => (cost, job, end) => cost + BigInteger.Max(0, end - due[job]);

    public static Charge MaxTardiness(BigInteger[] due) => (cost, job, end) => BigInteger.Max(cost, end - due[job]);
}
