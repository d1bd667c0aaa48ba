using Linearize.Samples.CommandLine;
using Linearize.Samples.Scheduling;
using static Linearize.Samples.Scheduling.ShopGoals;

namespace Linearize.Samples.Tests;

public class ShopTests
{
    private const int N = 4;

    [Theory]
    [InlineData(0, 2, false, "")]
    [InlineData(1, 2, true, "")]
    [InlineData(2, 1, false, "3-1,4-2")]
    [InlineData(3, 2, false, "1-3,2-3")]
    [InlineData(4, 2, true, "4-2-1")]
    [InlineData(5, 3, false, "1-2,1-3-4")]
    [InlineData(6, 2, true, "1-4,2-4,2-3")]
    public void Schedules_keep_their_rank_under_every_objective(
        int seed, int machines, bool unrelated, string precedence)
    {
        var random = new Instances(seed);
        var time = unrelated ? random.Weights(machines, N) : [.. Enumerable.Repeat(random.Weights(N), machines)];
        var (due, weight, before) = (random.Weights(N), random.Weights(N), Precedence.Parse(precedence, N));
        var schedules = Every.Order(N)
            .Where(order => order.Index().All(job => before[job.Item].All(order.Take(job.Index).Contains)))
            .SelectMany(order => Every.Tuple(N, machines).Select(machineOf =>
                new Schedule([.. Enumerable.Range(0, machines)
                    .Select(m => Array.FindAll(order, j => machineOf[j] == m))], before)))
            .DistinctBy(Key).ToDictionary(Key);

        Check(end => weight.Where((_, j) => end[j] > due[j]).Total(), threshold =>
        {
            var r = TardyWeightReducer.Reduce(N, time, due, weight, threshold);
            return new(s => r.Evaluate(s), r.Threshold, r.Report, Solve(r.Time, Charges.TardyWeight(r.Due, r.Weight)));
        });
        Check(end => OneMachineTests.Delays(end, due).Total(), threshold =>
        {
            var r = TardinessReducer.Reduce(N, time, due, threshold);
            return new(s => r.Evaluate(s), r.Threshold, r.Report, Solve(r.Time, Charges.Tardiness(r.Due)));
        });
        Check(end => OneMachineTests.Delays(end, due).Max(), threshold =>
        {
            var r = MaxTardinessReducer.Reduce(N, time, due, threshold);
            return new(s => r.Evaluate(s), r.Threshold, r.Report, Solve(r.Time, Charges.MaxTardiness(r.Due)));
        });
        Check(end => end.Total(), threshold =>
        {
            var r = CompletionTimeReducer.Reduce(N, time, threshold);
            return new(s => r.Evaluate(s), r.Threshold, r.Report, Solve(r.Time, Charges.CompletionTime));
        });
        Check(end => end.Max(), threshold =>
        {
            var r = MakespanReducer.Reduce(N, time, threshold);
            return new(s => r.Evaluate(s), r.Threshold, r.Report, Solve(r.Time, Charges.Makespan));
        });

        Schedule Solve(BigInteger[][] small, Charge charge) =>
            ShopSolver.Solve(small, before, charge, Instances.Unlimited);

        void Check(Func<Rational[], Rational> objective, Func<Rational?, Shrunk<Schedule>> reduce) =>
            Ranking.AssertKept(
                Sense.Minimum, schedules.Values, s => objective([.. Enumerable.Range(0, N).Select(j => End(s, j))]),
                reduce, s => schedules.ContainsKey(Key(s)));

        Rational End(Schedule s, int job)
        {
            var machine = Array.FindIndex(s.Queues, queue => queue.Contains(job));
            return time[machine][job] + s.Queues[machine].TakeWhile(j => j != job).Concat(before[job])
                .Select(j => End(s, j)).DefaultIfEmpty(0).Max();
        }

        static string Key(Schedule s) => string.Join('|', s.Queues.Select(queue => string.Concat(queue)));
    }
}
