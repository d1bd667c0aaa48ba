using Linearize.Samples.CommandLine;
using Linearize.Samples.Knapsack;

namespace Linearize.Samples.Tests;

public class KnapsackTests
{
    [Theory]
    [MemberData(nameof(Instances.Seeds), MemberType = typeof(Instances))]
    public void Order_thresholds_and_feasibility_are_kept(int seed)
    {
        var random = new Instances(seed);
        var (values, sizes) = (random.Weights(8), random.Weights(8));
        var capacity = sizes.Take(1 + random.Next(5)).Total();
        var fit = KnapsackGoals.FitsReducer.Reduce(sizes, capacity);

        Assert.True(fit.Report.BitsAfter < fit.Report.BitsBefore);
        Assert.Equal(Every.Subset(8).Select(Fits), Every.Subset(8).Select(fit.Evaluate));
        Assert.Equal(8, KnapsackGoals.ValueReducer.Alpha(values));
        Ranking.AssertKept(Sense.Maximum, Every.Subset(8), packed => KnapsackGoals.Value(values, packed), Reduce, Fits);

        bool Fits(bool[] packed) => sizes.Where((_, i) => packed[i]).Total() <= capacity;

        Shrunk<bool[]> Reduce(Rational? threshold)
        {
            var r = KnapsackGoals.ValueReducer.Reduce(values, threshold);
            return new(packed => r.Evaluate(packed), r.Threshold, r.Report,
                KnapsackSolver.Solve(r.Value, fit.Size, fit.Capacity, Instances.Unlimited));
        }
    }
}
