using Linearize.Samples.CommandLine;
using Linearize.Samples.Scheduling;
using static Linearize.Samples.Scheduling.OneMachineGoals;

namespace Linearize.Samples.Tests;

public class OneMachineTests
{
    private const int N = 5;

    [Theory]
    [MemberData(nameof(Instances.Seeds), MemberType = typeof(Instances))]
    public void Orders_keep_their_rank_under_every_objective(int seed)
    {
        var random = new Instances(seed);
        var (time, weight) = (random.Weights(N), random.Weights(N));
        Rational[] due = [.. time.Select(_ => time.Where(_ => random.Next(5) < 2).Total())];

        Check(end => weight.Where((_, j) => end[j] > due[j]).Total(), threshold =>
        {
            var r = TardyWeightReducer.Reduce(time, due, weight, threshold);
            return new(order => r.Evaluate(order), r.Threshold, r.Report,
                OneMachineSolver.FewestTardy(r.Time, r.Due, r.Weight, Instances.Unlimited));
        });
        Check(end => Delays(end, due).Total(), threshold =>
        {
            var r = TardinessReducer.Reduce(time, due, threshold);
            return new(order => r.Evaluate(order), r.Threshold, r.Report,
                OneMachineSolver.LeastTardiness(r.Time, r.Due, Instances.Unlimited));
        });
        Check(end => Delays(end, due).Max(), threshold =>
        {
            var r = MaxTardinessReducer.Reduce(time, due, threshold);
            return new(order => r.Evaluate(order), r.Threshold, r.Report, OneMachineSolver.Ascending(r.Due));
        });
        Check(end => end.Total(), threshold =>
        {
            var r = CompletionTimeReducer.Reduce(time, threshold);
            return new(order => r.Evaluate(order), r.Threshold, r.Report, OneMachineSolver.Ascending(r.Time));
        });
        Check(end => end.Max(), threshold =>
        {
            var r = MakespanReducer.Reduce(time, threshold);
            return new(order => r.Evaluate(order), r.Threshold, r.Report, OneMachineSolver.Ascending(r.Time));
        });

        void Check(Func<Rational[], Rational> objective, Func<Rational?, Shrunk<int[]>> reduce) =>
            Ranking.AssertKept(Sense.Minimum, Every.Order(N), order => objective(Ends(time, order)), reduce);
    }

    [Fact]
    public void Alpha_counts_the_due_date_as_a_term()
    {
        var w = new Instances(0).Weights(N);

        Assert.Equal(N * (N + 1), TardyWeightReducer.Alpha(w, w, w));
        Assert.Equal(2 * N * (N + 1), TardinessReducer.Alpha(w, w));
    }

    [Fact]
    public void The_decomposition_agrees_with_a_search_over_subsets()
    {
        var random = new Random(1);
        for (var round = 0; round < 300; round++)
        {
            int[] time = [.. Enumerable.Range(0, 10).Select(_ => random.Next(round % 2 == 0 ? 5 : 60))];
            var due = Array.ConvertAll(time, _ => random.Next(1 + (time.Sum() * 2 / 3)));
            var least = new int[1 << time.Length];
            for (var set = 1; set < least.Length; set++)
            {
                int[] jobs = [.. Enumerable.Range(0, time.Length).Where(j => ((set >> j) & 1) == 1)];
                var end = jobs.Sum(j => time[j]);
                least[set] = jobs.Min(last => least[set ^ (1 << last)] + Math.Max(0, end - due[last]));
            }

            var order = OneMachineSolver.LeastTardiness([.. time], [.. due], Instances.Unlimited);
            Assert.Equal(Enumerable.Range(0, time.Length), order.Order());
            Assert.Equal(least[^1], Tardiness([.. time], [.. due], order));
        }
    }

    internal static IEnumerable<Rational> Delays(Rational[] end, Rational[] due) =>
        end.Zip(due, (e, d) => e > d ? e - d : 0);

    private static Rational[] Ends(Rational[] time, int[] order)
    {
        var (end, clock) = (new Rational[time.Length], Rational.Zero);
        foreach (var job in order)
        {
            end[job] = clock += time[job];
        }

        return end;
    }
}
