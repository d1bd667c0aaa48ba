using Linearize.Tests.Oracles;

namespace Linearize.Tests.Fitting;

public class GeneratedReducerStrainTests
{
    [Theory]
    [InlineData(double.NaN, "finite")]
    [InlineData(double.PositiveInfinity, "forbidden")]
    public void A_weight_that_is_no_number_is_named(double bad, string advice)
    {
        double[][] price = [[1, 2], [bad, 4]];
        Assert.Matches($@"price\[1\]\[0\].*{advice}",
            Assert.Throws<ArgumentException>("price", () => Goals.AssignmentReducer.Reduce(price)).Message);
        Assert.Contains("price[1][0]",
            Assert.Throws<ArgumentException>("price", () => Goals.AssignmentReducer.Fit(price, 31)).Message);
        Assert.Throws<ArgumentException>("threshold", () => Goals.AssignmentReducer.Reduce([[1]], threshold: bad));
    }

    [Fact]
    public void Null_and_a_missing_row_are_named()
    {
        Assert.Throws<ArgumentNullException>("price", () => Goals.AssignmentReducer.Reduce(null));
        Assert.Contains("price[1] is null",
            Assert.Throws<ArgumentException>(() => Goals.AssignmentReducer.Reduce([[1], null])).Message);
    }

    [Theory]
    [InlineData(DoubleReading.Decimal)]
    [InlineData(DoubleReading.Binary)]
    [InlineData(DoubleReading.Fraction)]
    public void Degenerate_weights_simply_work(DoubleReading reading)
    {
        var options = new ReduceOptions { Doubles = reading };
        (double[][] Price, long[][] Expected)[] cases =
        [
            ([], []),
            ([[]], [[]]),
            ([[-2.5]], [[-1]]),
            ([[0, -0.0], [0]], [[0, 0], [0]]),
            ([[double.Epsilon, double.MaxValue]], [[1, 2]]),
            ([[double.Epsilon], [-double.MaxValue]], [[1], [-2]]),
        ];
        foreach (var (price, expected) in cases)
        {
            Assert.Equal(expected, Goals.AssignmentReducer.Reduce(price, options: options).Price.ToInt64());
            Assert.Equal(expected, Goals.AssignmentReducer.Fit(price, 31, options: options).Price.ToInt64());
        }
    }

    [Theory]
    [InlineData(DoubleReading.Decimal, 0, -1)]
    [InlineData(DoubleReading.Binary, 1, -1)]
    [InlineData(DoubleReading.Fraction, 0, 0)]
    public void The_reading_decides_which_sums_tie(DoubleReading reading, int tenths, int thirds)
    {
        var options = new ReduceOptions { Doubles = reading };
        Assert.Equal(tenths, Verdict([[0.1], [0.2]], 0.3));
        Assert.Equal(thirds, Verdict([[1 / 3.0], [2 / 3.0]], 1));

        int Verdict(double[][] price, double threshold)
        {
            var result = Goals.AssignmentReducer.Reduce(price, threshold, options);
            return (result.Evaluate([0, 0]) - result.Threshold.Value).Sign;
        }
    }

    [Fact]
    public void Many_threads_share_reducers_and_results()
    {
        Rational[] value = Families.Make("random64", 30), size = Families.Make("hours", 30);
        bool[] few = [.. value.Select((_, i) => i < 3)];
        var shared = Goals.KnapsackReducer.Fit(value, size, 100, bits: 31);
        Parallel.For(0, 12, new() { MaxDegreeOfParallelism = 6 }, _ =>
        {
            var own = Goals.KnapsackReducer.Fit(value, size, 100, bits: 31);
            Assert.Equal([shared.Value, shared.Size], [own.Value, own.Size]);
            Assert.Equal(own.Value[0] + own.Value[1] + own.Value[2], shared.Evaluate(few));
        });
    }

    [Fact]
    public void Fit_heeds_cancellation_and_still_fits_when_time_is_out()
    {
        var w = Families.Make("rates", 100);
        Assert.Throws<OperationCanceledException>(() =>
            Goals.TotalReducer.Fit(w, 62, cancellationToken: new(canceled: true)));
        var result = Goals.TotalReducer.Fit(w, 62, options: new() { TimeLimit = TimeSpan.Zero });
        Assert.True(result.Report.Groups[0].TimedOut && result.W.Aggregate(BigInteger.Add) < 1L << 62);
    }
}
