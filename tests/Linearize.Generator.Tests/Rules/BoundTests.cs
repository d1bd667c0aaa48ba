using Linearize.Generator.Tests.Harness;

namespace Linearize.Generator.Tests.Rules;

/// <summary>Groups, caps, stated bounds and the limits on α and on the norm, as a user meets them.</summary>
public sealed class BoundTests
{
    private static readonly Lazy<Build> Project = new(() => Build.OfMembers("""
        [Linearizable]
        public static T Total<T>([Weights] T[] w, [Solution] bool[] x) where T : INumber<T> =>
            Sum(Enumerable.Range(0, w.Length).Where(i => x[i]), i => w[i]);

        [Linearizable]
        public static long Packed(
            [Weights] long[] value, [Weights] long[] size, [Weights] long capacity, [Solution] bool[] x) =>
            If(size.Where((_, i) => x[i]).Sum() <= capacity, value.Where((_, i) => x[i]).Sum(), 0);

        [Linearizable]
        public static long Walk([Weights] long[] w, [Solution] int[] walk, [Solution] int times) =>
            Scale(times, Sum(walk, e => w[e], atMost: 3), atMost: 2);

        [Linearizable]
        public static Rational Shares(int most, [Weights] long[] w, [Solution] int[] parts) =>
            Sum(Enumerable.Range(0, w.Length), i => Scale(new Rational(1, parts[i]), w[i], atMost: most));

        [Linearizable]
        public static decimal Rated(decimal[] rate, [Weights] decimal[] w, [Solution] bool[] x) =>
            Enumerable.Range(0, w.Length).Sum(i => x[i] ? rate[i] * w[i] : 0);

        [Linearizable]
        public static double Third([Weights] double[] w, [Solution] int i) => 1.0 / 3 * w[i];

        [Linearizable]
        public static long Farthest([Weights(Metric = true)] long[] w, [Solution] int[] used) => used.Max(e => w[e]);

        [Linearizable]
        public static long EvenRows([Weights] long[][] t, [Solution] bool[] x) =>
            t.Select(row => row.Sum()).Where((_, i) => i % 2 == 0).Select((sum, i) => x[i] ? sum : 0).Sum();

        [Linearizable]
        public static long Jumping(int[] rate, [Weights] long[] w, [Solution] int i) =>
            SharesOf(rate).ElementAt(i) * w[i];

        [Linearizable]
        public static Rational Doubled([Weights] long[] w, [Solution] int i) =>
            Scale(new Rational(1, 2), Twice(w[i])) + Scale<long>(factor: (Rational)new(1, 3), w[i]);

        static T Twice<T>(T x) where T : INumber<T> => (T.One + T.One) * x;

        static IEnumerable<int> SharesOf(int[] rate) =>
            rate.Select(r => 30 / r).Concat(Enumerable.Repeat(1, rate.Length));

        [Linearizable]
        public static Rational Binary(double rate, [Weights] Rational[] w, [Solution] int i) => (Rational)rate * w[i];

        public static object ReduceTotal(BigInteger[] w) => TotalReducer.Reduce(w);
        """));

    [Fact]
    public void Caps_take_forty_random_weights_to_at_most_175_bits()
    {
        var random = new Random(40);
        var weights = Enumerable.Range(0, 40)
            .Select(_ => new BigInteger(
                random.GetItems<byte>([.. Enumerable.Range(0, 256).Select(b => (byte)b)], 512), isUnsigned: true));

        dynamic result = Project.Value.Call("Goals", "ReduceTotal", [weights.ToArray()]);

        Assert.InRange((int)result.Report.BitsAfter, 40, 175);
    }

    [Fact]
    public void Values_are_reduced_apart_from_sizes()
    {
        dynamic result = Reduce("Packed", new[] { 7_000_000L, 14_000_000 }, new[] { 900_001L, 1_800_002 }, 2_700_003L);

        Assert.Equal([1, 2], (BigInteger[])result.Value);
        Assert.Equal([1, 2, 3], (BigInteger[])[.. (BigInteger[])result.Size, result.Capacity]);
    }

    [Theory]
    [InlineData(4, 1)]
    [InlineData(1, -3)]
    public void Going_past_a_stated_bound_throws(int steps, int times)
    {
        var weights = new[] { 5L };
        dynamic result = Reduce("Walk", weights);

        Assert.Equal(-6, (BigInteger)result.Evaluate(new int[3], -2));
        Assert.Throws<ArgumentOutOfRangeException>(() => { result.Evaluate(new int[steps], times); });
        Assert.Throws<ArgumentOutOfRangeException>(
            () => Project.Value.Call("Goals", "Walk", weights, new int[steps], times));
    }

    [Fact]
    public void Denominators_that_vary_cost_their_least_common_multiple() =>
        Assert.Equal(2 * 10 * 4 * (BigInteger)12, Project.Value.Call("Goals+SharesReducer", "Norm", 4, new long[10]));

    [Fact]
    public void Known_factors_share_one_denominator() =>
        Assert.Equal(2 * 3 * (BigInteger)15,
            Project.Value.Call("Goals+RatedReducer", "Norm", new[] { 0.25m, 1.5m / 2, 0.2m }, new decimal[3]));

    [Fact]
    public void The_arithmetic_of_a_factor_is_exact() =>
        Assert.Equal(new Rational(2, 3), (Rational)Reduce("Third", new[] { 0.1, 0.2 }).Evaluate(1));

    [Fact]
    public void A_sum_that_overflows_its_own_type_does_not_shrink_the_norm() =>
        Assert.Equal((BigInteger)12,
            Project.Value.Call("Goals+EvenRowsReducer", "Norm", [new long[][] { [long.MaxValue, 2], [3, 4], [5, 6] }]));

    [Fact]
    public void A_factor_behind_an_item_that_throws_is_still_covered()
    {
        int[] rate = [0, 1];

        Assert.Equal(2 * (BigInteger)30, Project.Value.Call("Goals+JumpingReducer", "Norm", rate, new long[2]));
    }

    [Fact]
    public void A_generic_helper_works_on_a_built_in_type() =>
        Assert.Equal(new Rational(4, 3), (Rational)Reduce("Doubled", new[] { 7L }).Evaluate(0));

    [Fact]
    public void A_factor_that_is_cast_to_Rational_keeps_its_bits() =>
        Assert.Equal(new Rational(3602879701896397, BigInteger.One << 55),
            (Rational)Reduce("Binary", 0.1, new Rational[] { 5 }).Evaluate(0));

    [Fact]
    public void Metric_weights_keep_their_quadrangles() =>
        Assert.Equal((BigInteger)4, Project.Value.Call("Goals+FarthestReducer", "Norm", [new long[3]]));

    [Fact]
    public void An_alpha_past_a_million_bits_is_refused_while_reducing_still_works()
    {
        decimal[] rate = [0.000001m, 1], weights = [1, 2];

        Assert.Contains(
            "1,000,000 bits",
            Assert.Throws<OverflowException>(
                () => Project.Value.Call("Goals+RatedReducer", "Alpha", rate, weights)).Message);
        Assert.Equal([1, 2], (BigInteger[])Reduce("Rated", rate, weights).W);
    }

    [Fact]
    public void A_norm_past_a_million_bits_is_refused() =>
        Assert.Contains("1,000,000 bits",
            Assert.Throws<ArgumentException>(() => Reduce("Shares", 1_000_000_000, new long[100_000])).Message);

    private static dynamic Reduce(string goal, params object[] instance) =>
        Project.Value.Call($"Goals+{goal}Reducer", "Reduce", [.. instance, null, null, CancellationToken.None]);
}
