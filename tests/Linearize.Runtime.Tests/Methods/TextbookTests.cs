using Linearize.Methods;
using Linearize.Tests.Oracles;

namespace Linearize.Tests.Methods;

public class TextbookTests
{
    [Fact]
    public void Small_awkward_vectors_agree_with_the_oracle_within_the_bound_of_Theorem_2_7()
    {
        var random = new Random(1);
        for (int run = 0; run < 2000; run++)
        {
            int count = random.Next(7), norm = random.Next(1, 6);
            var weights = Families.Awkward(random, count);

            var reduced = Textbook.Reduce(weights, norm, Budget.Unlimited);

            Assert.True(Oracle.Equivalent(weights, reduced, norm), $"Run {run}");
            var bound = BigInteger.Pow(norm + 1, count * (count + 2)) << (4 * count * count * count);
            Assert.All(reduced, weight => Assert.True(BigInteger.Abs(weight) <= bound));
        }
    }

    // The lengths that the same algorithm gives on fplll's LLL.
    [Theory]
    [InlineData(10, 289)]
    [InlineData(20, 1683)]
    [InlineData(40, 9986)]
    public void The_output_is_as_long_as_another_implementation_makes_it(int count, int bits)
    {
        var weights = Oracle.ClearDenominators(Families.Make("random4096", count));

        var reduced = Textbook.Reduce(weights, count + 1, Budget.Unlimited);

        Assert.InRange(Oracle.Bits(reduced), 0.93 * bits, 1.07 * bits);
        Assert.True(Oracle.Equivalent(weights[..6], reduced[..6], count / 2));
    }

    [Fact]
    public void A_run_that_could_never_finish_is_explained()
    {
        Assert.Null(Textbook.WhyOutOfReach(60, 1500, 61));
        Assert.Null(Textbook.WhyOutOfReach(10, 100_000, BigInteger.One << 500));
        Assert.Contains("1,000 weights", Textbook.WhyOutOfReach(1000, 64, 1001));
        Assert.Contains("norm of 1,000,001 bits", Textbook.WhyOutOfReach(10, 64, BigInteger.One << 1_000_000));
        Assert.Contains("ReductionMethod.Auto", Textbook.WhyOutOfReach(int.MaxValue, long.MaxValue, 3));
    }
}
