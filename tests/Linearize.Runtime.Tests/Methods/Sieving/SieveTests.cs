using Linearize.Lattices;
using Linearize.Methods;
using Linearize.Tests.Oracles;

namespace Linearize.Tests.Methods.Sieving;

public class SieveTests
{
    [Fact]
    public void Small_awkward_vectors_agree_with_the_oracle()
    {
        var random = new Random(1);
        for (int run = 0; run < 3000; run++)
        {
            var weights = Families.Awkward(random, random.Next(8));
            int norm = random.Next(1, 6);
            Assert.True(Oracle.Equivalent(weights, Reduce(weights, norm * norm), norm), $"Run {run}");
        }
    }

    [Theory]
    [InlineData(2, 2000, 300)]
    [InlineData(4, 60, 500)]
    [InlineData(8, 9, 200)]
    [InlineData(16, 4, 60)]
    [InlineData(45, 3, 6)]
    public void Every_vector_of_the_ball_keeps_its_sign(int count, int largestRadiusSquared, int runs)
    {
        var random = new Random(count);
        for (int run = 0; run < runs; run++)
        {
            var weights = run % 2 == 0 ? Families.Awkward(random, count) : Unrelated(random, count, 200);
            int radiusSquared = random.Next(largestRadiusSquared / 2, largestRadiusSquared + 1);
            Assert.Null(Ball.FirstDisagreement(weights, Reduce(weights, radiusSquared), radiusSquared));
        }
    }

    [Theory]
    [InlineData(10, 121, 37)]
    [InlineData(20, 441, 85)]
    [InlineData(40, 41, 92)]
    [InlineData(40, 1681, 197)]
    [InlineData(128, 16641, 1060)]
    public void Unrelated_weights_shrink_as_estimated_and_keep_their_near_ties(
        int count, int radiusSquared, int mostBits)
    {
        var random = new Random(count);
        var weights = Unrelated(random, count, 4096);

        var reduced = Reduce(weights, radiusSquared);

        Assert.InRange(Oracle.Bits(reduced), 0.95 * Sieve.EstimateBits(count, radiusSquared) - 2, mostBits);
        AssertNearTiesAgree(weights, reduced, radiusSquared, random);
    }

    [Theory]
    [InlineData(3, 601)]
    [InlineData(8, 200)]
    public void The_radius_may_be_hundreds_of_bits_long(int count, int bits)
    {
        var random = new Random(bits);
        var (weights, radiusSquared) = (Unrelated(random, count, 5000), random.Bits(bits));

        var reduced = Reduce(weights, radiusSquared);

        Assert.InRange(Oracle.Bits(reduced) - Sieve.EstimateBits(count, radiusSquared), -6, 6);
        AssertNearTiesAgree(weights, reduced, radiusSquared, random);
    }

    [Fact]
    public void Structured_weights_of_any_shape_get_a_proof()
    {
        var random = new Random(2);
        for (int run = 0; run < 150; run++)
        {
            var weights = Families.Awkward(random, random.Next(2, 30));
            var reduced = Reduce(weights, random.Bits(random.Next(3, run % 3 == 0 ? 150 : 14)));
            Assert.Null(Ball.FirstDisagreement(weights, reduced, 3));
        }
    }

    [Fact]
    public void A_basis_too_skewed_for_the_usual_margin_gets_a_proof()
    {
        BigInteger[] weights =
            [.. Enumerable.Range(0, 120).Select(i => BigInteger.Pow(3, i) * BigInteger.Pow(8, 120 - i))];
        Assert.Null(Ball.FirstDisagreement(weights, Reduce(weights, 6), 2));
    }

    [Fact]
    public void Work_past_the_limits_is_declined()
    {
        Assert.Null(Sieve.Reduce(Unrelated(new Random(1), Sieve.MaxWeights + 1, 64), 9, Budget.Unlimited));
        Assert.Null(Sieve.Reduce([3, 5], BigInteger.One << (3 * Sieve.MaxOutputBits), Budget.Unlimited));
    }

    [Fact]
    public void Progress_is_reported_and_can_cancel_the_run()
    {
        using var source = new CancellationTokenSource();
        var halfway = new Budget(timeLimit: null, CancelPastHalfway, source.Token);

        Assert.Throws<OperationCanceledException>(() =>
            Sieve.Reduce(Unrelated(new Random(1), 40, 1000), 1681, halfway));

        void CancelPastHalfway(double fraction)
        {
            if (fraction is > 0.5 and < 0.9)
            {
                source.Cancel();
            }
        }
    }

    internal static BigInteger[] Unrelated(Random random, int count, int bits) =>
        [.. Enumerable.Range(0, count).Select(_ => random.Bits(bits))];

    private static BigInteger[] Reduce(BigInteger[] weights, BigInteger radiusSquared)
    {
        BigInteger[] copy = [.. weights];
        var reduced = Sieve.Reduce(weights, radiusSquared, Budget.Unlimited);
        Assert.Equal(copy, weights);
        Assert.True(reduced is not null, $"No proof for R² = {radiusSquared} and {string.Join(", ", weights)}");
        return reduced;
    }

    /// <summary>
    /// The hardest comparisons are the ties and near-ties of the new weights, which LLL finds within subsets.
    /// </summary>
    private static void AssertNearTiesAgree(
        BigInteger[] weights, BigInteger[] reduced, BigInteger radiusSquared, Random random)
    {
        int[] places = [.. Enumerable.Range(0, weights.Length)];
        random.Shuffle(places);
        places = [.. places.Take(40)];
        int tried = 0, bits = Oracle.Bits(reduced);
        for (int dropped = bits; dropped >= 0; dropped -= 1 + (bits / 25))
        {
            BigInteger[][] rows = [.. IntegerRows.Identity(places.Length)
                .Select((row, i) => row.Append(reduced[places[i]] >> dropped).ToArray())];
            Lll.Reduce(rows, Budget.Unlimited);
            foreach (var b in rows.Select(row => row[..^1]).Where(b => IntegerRows.Dot(b, b) <= radiusSquared))
            {
                Assert.Equal(SignOf(b, weights), SignOf(b, reduced));
                tried++;
            }
        }

        Assert.True(tried > 2 * places.Length);

        int SignOf(BigInteger[] b, BigInteger[] vector) =>
            IntegerRows.Dot(b, [.. places.Select(place => vector[place])]).Sign;
    }
}
