using Linearize.Lattices;
using Linearize.Tests.Oracles;

namespace Linearize.Tests.Lattices;

public class UnimodularTests
{
    [Fact]
    public void A_matrix_is_unimodular_exactly_when_its_volume_is_one()
    {
        var random = new Random(1);
        int unimodular = 0;
        for (int run = 0; run < 2000; run++)
        {
            var m = Enumerable.Range(0, 9).Select(_ => (BigInteger)random.Next(-2, 3)).Chunk(3).ToArray();
            var determinant = Enumerable.Range(0, 3).Aggregate(BigInteger.Zero, (sum, c) =>
                sum + (m[0][c] * ((m[1][(c + 1) % 3] * m[2][(c + 2) % 3]) - (m[1][(c + 2) % 3] * m[2][(c + 1) % 3]))));

            bool expected = BigInteger.Abs(determinant).IsOne;
            Assert.Equal(expected, Unimodular.Is(m, Budget.Unlimited));
            unimodular += expected ? 1 : 0;
        }

        Assert.InRange(unimodular, 100, 1000);
    }

    [Fact]
    public void A_determinant_that_is_one_modulo_the_first_primes_is_not_taken_for_one()
    {
        var product = BigInteger.One;
        foreach (int prime in new[] { 8388593, 8388587, 8388581 })
        {
            product *= prime;
            Assert.False(Unimodular.Is([[product + 1, 5], [0, 1]], Budget.Unlimited));
        }
    }

    [Theory]
    [InlineData(1, 5)]
    [InlineData(4, 300)]
    [InlineData(9, 31)]
    [InlineData(40, 3)]
    public void Solving_undoes_multiplying(int count, int bits)
    {
        var random = new Random(count);
        var rows = IntegerRows.Identity(count);
        for (int step = 0; step < 6 * (count - 1); step++)
        {
            IntegerRows.Subtract(rows[step % count], random.Bits(bits), rows[(step + random.Next(1, count)) % count]);
        }

        random.Shuffle(rows);
        BigInteger[] values = [.. rows.Select(_ => random.Bits(200) - random.Bits(200))];

        Assert.True(Unimodular.Is(rows, Budget.Unlimited));
        Assert.Equal(
            values, IntegerRows.Multiply(rows, Unimodular.Solve(rows, values, Budget.Unlimited), Budget.Unlimited));
    }
}
